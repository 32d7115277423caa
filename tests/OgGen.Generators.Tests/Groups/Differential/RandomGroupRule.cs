using System.Text.RegularExpressions;
using OgGen.Generators.Tests.Kernels.Differential;

namespace OgGen.Generators.Tests.Groups.Differential;

/// <summary>Writes a random calc function on a home, with a rule on a person that it may call. Every loop in it ends.</summary>
internal sealed partial class RandomGroupRule
{
    private const int DeepestLoop = 3;

    private readonly Random random;
    private readonly RandomExpressions make;

    // The variables in scope, with their types. Those that may be set are listed twice, the second time with an "=".
    private readonly List<(string Type, string Name)> scope = [];
    private string? callee;
    private int names;
    private int loops;

    private RandomGroupRule(int seed) => make = new(random = new(seed));

    public static string Source(int seed, string name, bool derivatives) => new RandomGroupRule(seed).Write(name, derivatives);

    [GeneratedRegex(@"\bs\.(X|Y|U|V|I|J|N|Flag|Passes|Tier)\b")]
    private static partial Regex SampleVariable();

    private string Write(string name, bool derivatives)
    {
        var personal = Within([("Person", "me")], () => Block(2, 3));
        callee = name + "Person";
        return $$"""
            [CalcFunction(Derivatives = {{(derivatives ? "true" : "false")}})]
            public static void {{name}}(in Knobs knobs, Home home)
            {
            var k = knobs;
            {{Block(3, random.Next(2, 6))}}
            foreach (var last in home.People) last.V += {{Within([("Person", "last")], () => Real(1))}};
            }
            static void {{callee}}(Knobs k, Person me)
            {
            var home = me.Home;
            {{personal}}
            }
            """;
    }

    private string Within((string Type, string Name)[] declared, Func<string> write)
    {
        var before = scope.Count;
        scope.AddRange(declared);
        var text = write();
        scope.RemoveRange(before, scope.Count - before);
        return text;
    }

    private string Block(int depth, int statements) =>
        Within([], () => string.Join("\n", Enumerable.Range(0, statements).Select(_ => Statement(depth))));

    private string Statement(int depth)
    {
        string Inner() => $"{{\n{Block(depth - 1, random.Next(1, 4))}\n}}";
        var (name, person) = ($"v{names++}", Row("Person"));
        return random.Next(depth > 0 && loops < DeepestLoop ? 26 : 14) switch
        {
            < 4 => $"{Target()} {make.Pick("=", "=", "+=", "-=", "*=")} {Real(2)};",
            4 => Declare($"double {name} = {Real(2)};", "double", name),
            5 when person is not null => Declare($"var {name} = {person};", "Person", name),
            6 when Named("Person=") is [_, ..] rows => $"if ({Flag(1)}) {make.Pick(rows)} = {person};",
            7 when person is not null =>
                make.Pick($"{person}.N++;", $"{person}.N = {Fit(make.Whole(2))};", $"{person}.Passes = {Flag(2)};"),
            8 when Row("Family") is { } family => $"{family}.Claims = {Flag(1)};",
            9 when person is not null && callee is not null => $"{callee}(k, {person});",
            10 when person is not null => $"({Target()}, {person}.U) = ({Real(1)}, {Real(1)});",
            11 => $"if ({Flag(1)}) {{ {(loops > 0 ? make.Pick("break;", "continue;", "break;", "return;") : "home.Pot++;")} }}",
            12 when random.Next(8) == 0 => $"if ({Real(0)} is > 5.9 and < 6 && {Flag(0)}) throw new InvalidOperationException();",
            < 14 => $"{Target()} = {Real(1)};",
            14 or 15 => $"if ({Flag(2)}) {Inner()}{make.Pick("", $" else {Inner()}")}",
            < 20 => Loop($"foreach (var {name} in {PeopleList()})", [("Person", name)], Inner),
            20 or 21 when make.Pick(("Family", "Families"), ("Club", "Clubs")) is var (row, list) =>
                Loop($"foreach (var {name} in home.{list})", [(row, name)], Inner),
            22 => $"var {name}s = {PeopleList()};\n" + Loop(
                make.Pick($"for (var {name} = 0; {name} < {name}s.Count; {name}++)",
                    $"for (var {name} = {name}s.Count - 1; {name} >= 0; {name} -= 2)"),
                [("Person", $"{name}s[{name}]"), ("double?", $"(double){name}")],
                Inner),
            23 => Loop($"foreach (var {name} in k.Steps)", [("double?", name)], Inner),
            _ => $"var {name}s = {PeopleList()};\nif ({name}s.Count > 0) {{ var {name} = {Choice(name + "s")};\n"
                + $"{Within([("Person", name), ("Person=", name)], Inner)} }}",
        };
    }

    private string Choice(string list) => make.Pick(
        $"{list}[0]",
        $"{list}[^1]",
        $"{list}[({Fit(make.Whole(1))} & 1023) % {list}.Count]",
        $"{list}.{make.Pick("MaxBy", "MinBy")}({Lambda(() => Real(1))})");

    private string Loop(string header, (string Type, string Name)[] declared, Func<string> body)
    {
        loops++;
        var text = $"{header} {Within(declared, body)}";
        loops--;
        return text;
    }

    private string Declare(string statement, string type, string name)
    {
        scope.AddRange([(type, name), (type + "=", name)]);
        return statement;
    }

    private List<string> Named(string type) =>
        [.. scope.Where(variable => variable.Type == type).Select(variable => variable.Name)];

    private string? Row(string type) =>
        Named(type).Concat(type == "Person" ? [] : Named("Person").Select(person => $"{person}.{type}")).ToList() is [_, ..] rows
            ? make.Pick(rows)
            : null;

    private string PeopleList() => (random.Next(5), Row("Family"), Row("Club")) switch
    {
        (0 or 1, { } family, _) => $"{family}.People",
        (2, { } family, _) =>
            $"{family}.PeopleWith({make.Pick("Part.Adult", "Part.Child", $"({Flag(0)} ? Part.Adult : Part.Lodger)")})",
        (3, _, { } club) => $"{club}.People",
        _ => "home.People",
    };

    private string Target() => make.Pick<string>(
    [
        "home.Pot", .. Named("double="), .. Of("Person", "U", "U", "V", "X"), .. Of("Family", "Award"), .. Of("Club", "Fee"),
    ]);

    private IEnumerable<string> Of(string type, params string[] variables) =>
        Row(type) is { } row ? variables.Select(variable => $"{row}.{variable}") : [];

    private string Lambda(Func<string> body)
    {
        var name = $"m{names++}";
        return Loop($"{name} =>", [("Person", name)], body);
    }

    private string Real(int depth) => Fit(make.Real(depth));

    private string Flag(int depth) => Fit(make.Flag(depth));

    // An expression over one sample becomes one over the rows in scope. An index must stay the one that was tested.
    private string Fit(string expression)
    {
        var (usual, pinned) = (Row("Person"), new Dictionary<string, string>());
        return SampleVariable().Replace(expression, match => match.Groups[1].Value switch
        {
            "I" or "J" when pinned.TryGetValue(match.Value, out var same) => same,
            ("I" or "J") and var whole => pinned[match.Value] = usual is null ? "home.Rooms" : $"{usual}.{whole}",
            "Tier" => usual is null ? "k.Favoured" : $"{Row("Person")}.Tier",
            var variable when usual is not null && random.Next(3) > 0 => $"{Row("Person")}.{variable}",
            "N" => GroupWhole(),
            "Flag" or "Passes" => GroupFlag(),
            _ => GroupReal(),
        });
    }

    private string GroupReal() => loops < DeepestLoop && random.Next(4) == 0
        ? $"{PeopleList()}.{make.Pick("Sum", "Sum", "Max", "Min")}({Lambda(() => Real(1))})"
        : make.Pick<string>(
            ["home.Rent", "home.Pot", .. Named("double"), .. Named("double?"), .. Of("Family", "Savings", "Award"),
                .. Of("Club", "Fee")]);

    private string GroupWhole() => (loops < DeepestLoop ? random.Next(4) : 3, Row("Person")) switch
    {
        (0, _) => $"{PeopleList()}.CountOf({Lambda(() => Flag(1))})",
        (1 or 2, { } person) => $"{PeopleList()}.Rank({person}, {Lambda(() => make.Pick(Real(0), Fit("s.N")))})",
        _ => $"{PeopleList()}.Count",
    };

    private string GroupFlag() => (random.Next(5), Row("Person")) switch
    {
        (0, _) when loops < DeepestLoop => $"{PeopleList()}.{make.Pick("Any", "All")}({Lambda(() => Flag(1))})",
        (1, { } person) => $"({person} {make.Pick("==", "!=")} {Row("Person")})",
        (2, { } person) => $"({person} is {{ FamilyRole: Part.Child, X: > 0 }})",
        (3, { } person) => $"{person}.Family.Claims",
        _ => $"({PeopleList()}.Count > 2)",
    };
}
