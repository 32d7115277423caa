namespace OgGen.Generators.Tests.Kernels.Differential;

/// <summary>Writes a random calc function with its helpers. Every loop in it ends.</summary>
internal sealed class RandomFunction
{
    private readonly Random random;
    private readonly RandomExpressions make;
    private readonly List<string> assignable = [];
    private readonly bool hasLoops;
    private string returns = "";
    private int names;
    private int loops;

    private RandomFunction(int seed, bool hasLoops) =>
        (make, this.hasLoops) = (new(random = new(seed)) { GoesByLane = hasLoops || seed % 3 == 0 }, hasLoops);

    /// <summary>Without loops a function has formulas, and two in three of those can be machine code.</summary>
    public static string Source(int seed, string name, bool derivatives, bool hasLoops = true) =>
        new RandomFunction(seed, hasLoops).Write(name, derivatives);

    private string Write(string name, bool derivatives)
    {
        make.Reals.Add("a");
        returns = "return {0};";
        var helper = $"static double {name}Helper(in Knobs k, Sample s, double a)\n{{\n{Block(1, 2)}\nreturn {make.Real(2)};\n}}";
        make.Reals.Clear();
        make.Helpers.Add(name + "Helper");
        returns = "return;";
        var body = Block(3, random.Next(2, 7));
        return $$"""
            [CalcFunction(Derivatives = {{(derivatives ? "true" : "false")}})]
            public static void {{name}}(in Knobs k, ref Sample s)
            {
            {{body}}
            s.V += {{make.Real(2)}};
            }
            {{helper}}
            """;
    }

    private string Block(int depth, int statements)
    {
        var (reals, wholes, flags, targets) = (make.Reals.Count, make.Wholes.Count, make.Flags.Count, assignable.Count);
        var text = string.Join("\n", Enumerable.Range(0, statements).Select(_ => Statement(depth)));
        make.Reals.RemoveRange(reals, make.Reals.Count - reals);
        make.Wholes.RemoveRange(wholes, make.Wholes.Count - wholes);
        make.Flags.RemoveRange(flags, make.Flags.Count - flags);
        assignable.RemoveRange(targets, assignable.Count - targets);
        return text;
    }

    private string Statement(int depth)
    {
        string Inner() => $"{{\n{Block(depth - 1, random.Next(1, 4))}\n}}";
        string Target() => make.Pick([.. assignable, "s.U", "s.V"]);
        var name = $"v{names++}";
        return random.Next(depth <= 0 ? 14 : hasLoops ? 24 : 20) switch
        {
            < 4 => $"{Target()} {make.Pick("=", "=", "+=", "-=", "*=")} {make.Real(3)};",
            4 or 5 => Declare($"double {name} = {make.Real(2)};", name, make.Reals, assignable),
            6 => Declare($"int {name} = {make.Whole(2)};", name, make.Wholes),
            7 => Declare($"bool {name} = {make.Flag(2)};", name, make.Flags),
            8 => make.Pick($"s.N = {make.Whole(3)};", "s.N++;", $"s.N -= {make.Whole(1)};"),
            9 => $"s.Passes = {make.Flag(3)};",
            10 => make.Pick($"({Target()}, s.N) = ({make.Real(1)}, {make.Whole(1)});", "(s.U, s.V) = (s.V, s.U);"),
            11 => $"Shift(ref {Target()}, out s.N, {make.Real(1)});",
            12 => $"if ({make.Flag(1)}) {{ {(loops > 0 ? make.Pick("break;", "continue;", Return()) : Return())} }}",
            13 => random.Next(12) == 0
                ? $"if ({make.Real(0)} > 5.9 && {make.Flag(0)}) throw new InvalidOperationException();"
                : $"s.X = {make.Real(1)};",
            < 17 => $"if ({make.Flag(2)}) {Inner()}",
            17 or 18 => $"if ({make.Flag(2)}) {Inner()} else {Inner()}",
            19 => $"switch (s.Tier) {{ case Tier.First: case Tier.Third: {Inner()} break; default: {Inner()} break; "
                + $"case Tier.Fifth when {make.Flag(0)}: break; }}",
            20 or 21 => Loop(
                $"for (var {name} = 0; {name} < {make.Pick("2", "14", "k.Turns", "(s.I & 3)")}; {name}++)",
                name,
                make.Wholes,
                Inner),
            22 => Loop($"foreach (var {name} in k.Steps)", name, make.Reals, Inner),
            _ => $"var {name} = 0;\n" + Loop($"while ({make.Flag(1)} && {name}++ < 4)", name, make.Wholes, Inner),
        };
    }

    private string Return() => returns.Replace("{0}", make.Real(1), StringComparison.Ordinal);

    private string Loop(string header, string variable, List<string> scope, Func<string> body)
    {
        scope.Add(variable);
        loops++;
        var text = $"{header} {body()}";
        loops--;
        scope.Remove(variable);
        return text;
    }

    private static string Declare(string statement, string name, params List<string>[] scopes)
    {
        Array.ForEach(scopes, scope => scope.Add(name));
        return statement;
    }
}
