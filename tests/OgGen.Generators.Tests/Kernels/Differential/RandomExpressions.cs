namespace OgGen.Generators.Tests.Kernels.Differential;

/// <summary>Writes random C# expressions over a sample, the knobs and the locals in scope.</summary>
internal sealed class RandomExpressions(Random random)
{
    public List<string> Reals { get; } = [];

    public List<string> Wholes { get; } = [];

    public List<string> Flags { get; } = [];

    /// <summary>The helpers that may be called, each taking the knobs, a sample and a real.</summary>
    public List<string> Helpers { get; } = [];

    /// <summary>Whether to use operations that have no vector form, and so are done a record at a time.</summary>
    public bool GoesByLane { get; init; } = true;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public string Real(int depth)
    {
        string R() => Real(depth - 1);

        // .NET 10's JIT makes +0 of Math.Min(-0.0, 0.0) if the first is a literal, so there the plain method is no yardstick.
        string Compared() => R() is var operand && operand == "(-0.0)" ? "0.0" : operand;
        return depth <= 0
            ? Pick(
                [
                    .. Reals, "s.X", "s.X", "s.Y", "s.U", "s.V", "k.Rate", "k.Limit", "k.Allowance[s.Tier]",
                    "k.Allowance[k.Favoured]", Pick("0.0", "1.0", "(-0.0)", "2.5", "(-3.0)"),
                ])
            : random.Next(22) switch
            {
                11 or 15 or 16 when !GoesByLane => $"({R()} * {Real(0)})",
                < 7 => $"({R()} {Pick("+", "-", "*", "+", "-", "*", "/")} {R()})",
                7 or 8 => $"{Pick("Math.Min", "Math.Max", "double.Max")}({Compared()}, {Compared()})",
                9 => $"{Pick("Math.Min", "Math.Max")}({R()}, {Pick("0", "0", "1.5", "-2")})",
                10 => $"{Pick("Math.Abs", "Math.Floor", "Math.Ceiling", "Math.Round", "Math.Truncate", "Math.Sqrt", "-")}({R()})",
                11 => Pick(
                    $"Math.Exp({R()})", $"Math.Log({R()})", $"Math.Pow({R()}, {R()})", $"({R()} % {R()})",
                    $"Math.Round({R()}, 2)", $"Math.Tanh({R()})"),
                12 or 13 => $"({Flag(depth - 1)} ? {R()} : {R()})",
                14 => $"(double)({Whole(depth - 1)})",
                15 => $"k.Steps[{Whole(depth - 1)} & 3]",
                16 => $"(s.I is >= 0 and < 4 ? k.Steps[s.I] : {R()})",
                17 => $"({R()} switch {{ < 0 => {R()}, >= 1 and < 3 when {Flag(0)} => {R()}, _ => {R()} }})",
                18 => $"Math.Clamp({R()}, -1.5, 4.0)",
                20 when (Real(0), Real(0)) is var (a, b) =>
                    $"({a} {Pick("<", ">", "<=")} {b} ? {Pick($"{a} : {b}", $"{b} : {a}")})",
                19 when Helpers.Count > 0 => $"{Pick(Helpers)}(k, s, {R()})",
                _ => Real(0),
            };
    }

    public string Whole(int depth)
    {
        string W() => Whole(depth - 1);
        return depth <= 0
            ? Pick([.. Wholes, "s.I", "s.J", "s.N", "k.Turns", "(int)s.Tier", "k.Steps.Length"])
            : random.Next(14) switch
            {
                6 or 10 when !GoesByLane => $"(-{W()})",
                < 4 => $"({W()} {Pick("+", "-", "*")} {Pick(W(), W(), "3", "(-7)", "1000000007")})",
                4 => $"({W()} {Pick("/", "%")} {Pick("3", "(-2)", "65537")})",
                5 => $"(s.J > 0 || s.J < -1 ? {W()} {Pick("/", "%")} s.J : {W()})",
                6 => $"({W()} {Pick("&", "|", "^", "<<", ">>", ">>>")} {W()})",
                7 => $"(int)({Real(depth - 1)} + s.Y)",
                8 => $"{Pick("Math.Min", "Math.Max")}({W()}, {Pick(W(), "0", "2")})",
                9 => $"({Flag(depth - 1)} ? {W()} : {W()})",
                10 => $"({Pick("-", "~")}{W()})",
                _ => Whole(0),
            };
    }

    public string Flag(int depth)
    {
        string F() => Flag(depth - 1);
        var comparison = Pick("<", "<=", ">", ">=", "==", "!=");
        return depth <= 0
            ? Pick(
                [
                    .. Flags, "s.Flag", "s.Passes", "k.IsOn", "k.IsOn", "(k.Rate > 0)", "(s.X > 1)", "(s.Y < s.X)",
                    "(s.Tier == k.Favoured)", "(k.Regime == \"flat\")",
                ])
            : random.Next(11) switch
            {
                < 3 => $"({Real(depth - 1)} {comparison} {Real(depth - 1)})",
                3 => $"({Whole(depth - 1)} {comparison} {Whole(depth - 1)})",
                < 7 => $"({F()} {Pick("&&", "||", "&&", "||", "^", "==", "&")} {F()})",
                7 => $"!{F()}",
                8 => Pick(
                    $"double.IsNaN({Real(depth - 1)})",
                    $"double.IsFinite({Real(depth - 1)})",
                    "(s.Tier is Tier.First or Tier.Fourth)"),
                _ => Flag(0),
            };
    }
}
