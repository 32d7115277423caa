using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Tests.Parameters;

public sealed class ParametersGeneratorTests
{
    private const string Source =
        """namespace Welfare; [Parameters("benefits.json", Values = "Rules")] public sealed partial class Benefits;""";

    private static readonly (string, string) Benefits =
        ("benefits.json", File.ReadAllText(Repository.File("tests/OgGen.Tests/Parameters/benefits.json")));

    [Fact]
    public Task The_generated_code_is_as_reviewed() =>
        Verify(AllCode(ModelProject.Generate(Source, Benefits))).UseDirectory("Snapshots");

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_output_is_the_same_under_any_culture(string culture)
    {
        var (expected, before) = (AllCode(GenerateAllCases(out _)), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, AllCode(GenerateAllCases(out _)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void An_edit_to_the_source_regenerates_nothing()
    {
        var steps = ModelProject.Generate(Source, Benefits).Edit(Source + " // A comment.").Result.TrackedSteps["Parameters"];
        Assert.Equal(IncrementalStepRunReason.Cached, Assert.Single(Assert.Single(steps).Outputs).Reason);
    }

    [Fact]
    public void The_build_and_the_run_time_agree_on_every_schema()
    {
        var project = GenerateAllCases(out var cases);
        var refused = project.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Select(diagnostic => diagnostic.Location.GetLineSpan().Path)
            .ToHashSet();
        Assert.Empty(project.CompilerDiagnostics);

        var agrees = project.Load().GetType("Check")!.GetMethod("Agrees")!;
        for (var i = 0; i < cases.Count; i++)
        {
            var (name, isInvalid) = (cases[i]!["name"], cases[i]!["rejected"] is { } rejected && rejected["index"] is null);

            // The build has no rates, and so cannot see a default grow out of its range.
            Assert.True(
                refused.Contains($"/model/p{i}.json") == isInvalid || (isInvalid && cases[i]!["index_rates"] is not null),
                $"{name}");
            Assert.True(isInvalid || (bool)agrees.Invoke(null, [$"Model{i}", cases[i]!["schema"]!.ToJsonString()])!, $"{name}");
        }
    }

    [Fact]
    public void Every_shape_and_any_name_or_text_gives_a_member()
    {
        const string Json = """
            {"schema": {"labels": {
               "class": {"type": "str", "validators": {"choice": {"choices": ["<18", ">18", "", "equals"]}}},
               "Default": {"type": "int", "validators": {"choice": {"choices": [-1, 1]}}},
               "value__": {"type": "date"}}},
             "event": {"title": "</summary> */ \"\n#error x\u2028}", "description": "{0} <b> & \\", "type": "str", "value": "\"\\\n"},
             "401(k) cap": {"title": "", "type": "int", "value": 9007199254740993},
             "ToString": {"title": "", "type": "bool", "number_dims": 2, "value": [[true], []]},
             "reader": {"title": "", "type": "date", "value": null},
             "global": {"title": "", "type": "float", "value": [{"class": ">18", "Default": -1, "value": 2}]},
             "Model": {"title": "", "type": "int", "value": [{"value__": "2030-01-31", "value": 7}, {"value": 8}]}}
            """;
        const string Code = """
            [Parameters("p.json")] public partial class Model
            {
                public static string Run()
                {
                    var v = Default.Adjust(new ModelChanges().ToString_([[false, true]]).global(3, Class._18, Default_._1)).For(new(2030, 1, 31));
                    return $"{v.@event.Length} {v._401_k__cap} {v.ToString_[0][1]} {v.reader is null} {v.global[Class._18_1, Default_.Minus1]} "
                        + $"{v.global[Class._18, Default_._1]} {v.global[Class.Equals_, Default_._1] is null} {v.Model} {Default.For(default).Model}";
                }
            }
            """;
        Assert.Equal("3 9007199254740993 True True 2 3 True 7 8", Run(ModelProject.Generate(Code, ("p.json", Json))));
    }

    [Theory]
    [InlineData("Parameters")]
    [InlineData("Schema")]
    [InlineData("Default")]
    [InlineData("Values")]
    [InlineData("@event")]
    public void The_class_may_have_the_name_of_a_member(string name)
    {
        var project = ModelProject.Generate(
            $"""[Parameters("p.json")] partial class {name};""",
            ("p.json", """{"a": {"title": "", "type": "int", "value": 1}}"""));
        Assert.NotEmpty(project.Result.GeneratedSources);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Fact]
    public void Two_schemas_may_have_the_same_file_name_and_share_a_named_label()
    {
        const string Code = """
            [Parameters("a/benefits.json")] public partial class Model
            {
                public static string Run() => $"{Create(Flat).For(2025).Allowance[HouseholdKind.Single]} {Other.Create(Flat).For(2025).Allowance[HouseholdKind.Single]}";
                private static IndexRates Flat => IndexRates.From((_, _) => 0);
            }
            [Parameters("b/benefits.json")] partial class Other;
            """;
        (string, string) Second(string old, string replacement) =>
            ("b/benefits.json", Benefits.Item2.Replace(old, replacement, StringComparison.Ordinal));

        Assert.Equal("1000 900", Run(ModelProject.Generate(Code, ("a/benefits.json", Benefits.Item2), Second("1000", "900"))));
        Assert.Equal(
            "OG1012",
            Assert.Single(
                ModelProject.Generate(Code, ("a/benefits.json", Benefits.Item2), Second("couple", "family")).Diagnostics).Id);
    }

    [ReferenceFact]
    public void The_policy_file_of_TaxCalculator_gives_its_values()
    {
        const string Code = """
            [Parameters("p.json", LabelToExtend = "year", UsesExtendFunc = true, ArrayFirst = true)] public partial class Model
            {
                public static string Run()
                {
                    var rates = OgGen.Json.JsonFile.Load(@"ANSWERS").Root;
                    var law = Create(IndexRates.From((p, year) => rates[p.Name.StartsWith("SS_Earnings") ? "wage_growth_rates" : "inflation_rates"]![year.ToString()]!.Number));
                    var (right, all) = (0, 0);
                    for (var year = 2013; year <= 2035; year++)
                    {
                        var values = law.For(year);
                        foreach (var element in ModelValues.Elements)
                        {
                            var row = rates["values"]![element.Parameter.Name]![year.ToString()]!;
                            var cell = row.Items.Count > 0 ? row.Items[element.Cell] : row;
                            (right, all) = (right + (values[element] == (cell.Kind == OgGen.Json.JsonKind.True ? 1 : cell.Number) ? 1 : 0), all + 1);
                        }
                    }

                    return $"{all - right} wrong of {Schema.Parameters.Count}, {all > 250 * 23}";
                }
            }
            """;
        var code = Code.Replace("ANSWERS", Reference.Answer("parameters/current-law.json"), StringComparison.Ordinal);
        Assert.Equal("0 wrong of 250, True", Run(
            ModelProject.Generate(code, ("p.json", File.ReadAllText(Reference.Data("tax-calculator/policy_current_law.json"))))));
    }

    [ReferenceFact]
    public void The_defaults_of_OgCore_give_their_values()
    {
        using var text = new StreamReader(
            new GZipStream(File.OpenRead(Reference.Data("og-core/default_parameters.json.gz")), CompressionMode.Decompress));
        var project = ModelProject.Generate(
            """[Parameters("p.json", ArrayFirst = true)] public partial class Model { public static object Run() => Default.Values; }""",
            ("p.json", text.ReadToEnd()));
        var values = Run(project);
        foreach (var (name, summary) in JsonCases.Load(Reference.Answer("parameters/og-core.json")).AsObject())
        {
            var value = values.GetType().GetField(name)!.GetValue(values);
            var elements = Flatten(value).ToList();
            var actual = new JsonObject
            {
                ["type"] = summary!["type"]!.DeepClone(),
                ["number_dims"] = summary["number_dims"]!.DeepClone(),
                ["shape"] = value is null ? null : new JsonArray([.. Shape(value).Select(length => JsonValue.Create(length))]),
                ["count"] = elements.Count,
                ["sum"] = value is null || elements[0] is string
                    ? null
                    : elements.Aggregate(0.0, (sum, element) => sum + Convert.ToDouble(element, null)),
                ["first"] = JsonValue.Create(elements.FirstOrDefault()),
                ["last"] = JsonValue.Create(elements.LastOrDefault()),
            };
            JsonCases.AssertEqual(summary, actual.ToJsonString(), name);
        }

        static IEnumerable<object> Flatten(object? value) =>
            value is System.Collections.IList list ? list.Cast<object>().SelectMany(Flatten) : value is null ? [] : [value];
        static IEnumerable<int> Shape(object? value) =>
            value is System.Collections.IList list ? Shape(list[0]).Prepend(list.Count) : [];
    }

    private static object Run(ModelProject project)
    {
        Assert.Empty(project.Diagnostics);
        Assert.Empty(project.CompilerDiagnostics);
        return project.Load().GetType("Model")!.GetMethod("Run")!.Invoke(null, null)!;
    }

    private static string AllCode(ModelProject project) => string.Join(
        '\n',
        project.Result.GeneratedSources
            .OrderBy(source => source.HintName, StringComparer.Ordinal)
            .Select(source => $"// {source.HintName}\n{source.SourceText}"));

    private static ModelProject GenerateAllCases(out JsonArray cases)
    {
        const string Check = """
            public static class Check
            {
                public static bool Agrees(string type, string json) =>
                    Dump((ParameterSchema)Type.GetType(type)!.GetProperty("Schema")!.GetValue(null)!) == Dump(ParameterSchema.Parse(json));

                private static string Dump(ParameterSchema schema) => ParameterSet.CreateUnchecked(schema, IndexRates.From((_, _) => 0.02)).Dump();
            }
            """;
        cases = JsonCases.Load(Cases.Kept.File("parameters/schemas.json")).AsArray();
        return ModelProject.Generate(
            Check + string.Concat(cases.Select((_, i) => $"[Parameters(\"p{i}.json\")] partial class Model{i};\n")),
            [.. cases.Select((one, i) => ($"p{i}.json", one!["schema"]!.ToJsonString()))]);
    }
}
