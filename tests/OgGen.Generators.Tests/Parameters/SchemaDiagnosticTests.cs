using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Tests.Parameters;

public sealed class SchemaDiagnosticTests
{
    private const string Source = """[Parameters("*.json")] partial class Model;""";
    private const string Years = """ "schema": {"labels": {"y": {"type": "int", "validators": {"range": {"min": 1, "max": 2}}}}, "operators": {"label_to_extend": "y"}}""";

    // The diagnostic must start at the mark, which is taken out of the text.
    [Theory]
    [InlineData("OG1002", """{"a": ^nul}""", "nul")]
    [InlineData("OG1003", """{"a": {"title": "", "type": "int", "value": 1, ^"value": 2}}""", "value")]
    [InlineData(
        "OG1004", """{"a": {"title": "", "type": "int", "value": 1, ^"validator": {}}}""", "Did you mean \"validators\"?")]
    [InlineData("OG1005", """{"a": {"title": "", "type": ^"double", "value": 1}}""", "int, float, bool, str, date")]
    [InlineData("OG1006", """{"a": ^{"type": "int", "value": 1}}""", "\"title\" is missing")]
    [InlineData("OG1007", """{"a": {"title": "", "type": "int", "value": ^1.5}}""", "integer")]
    [InlineData(
        "OG1008",
        "{" + Years
            + """, "a": {"title": "", "type": "int", "value": [{"y": 1, "value": ^3}], "validators": {"range": {"max": 2}}}}""",
        "at most 2")]
    [InlineData(
        "OG1009", """{"a": {"title": "", "type": "int", "value": ^3, "validators": {"range": {"max": 2}}}}""", "at most 2")]
    [InlineData(
        "OG1010",
        """{"cap": {"title": "", "type": "int", "value": 3, "validators": {"range": {"max": ^"cep"}}}}""",
        "Did you mean \"cap\"?")]
    [InlineData(
        "OG1012",
        """{"a-b": {"title": "", "type": "int", "value": 1}, ^"a b": {"title": "", "type": "int", "value": 1}}""",
        "'a_b'")]
    [InlineData("OG1012", """{"a": {"title": "", "type": "int", "value": 1, "member": ^"Equals"}}""", "generated code")]
    [InlineData(
        "OG1014",
        """{"a": {"title": "", "type": "rate_schedule", "value": [{"from": 2, "rate": 0}, {"from": ^1, "rate": 0}]}}""",
        "Thresholds must rise")]
    [InlineData(
        "OG1015",
        "{" + Years + """, "a": {"title": "", "type": "float", "value": {"1": 3}, "indexed": {"series": ^"cpi"}}}""",
        "no index named")]
    [InlineData("OG1016", "{" + Years + """, "a": {"title": "", "type": "int", "value": {^"0001-06-01": 3}}}""", "\"starts\"")]
    public void A_mistake_is_reported_at_its_line_and_column(string id, string marked, string part)
    {
        var project =
            ModelProject.Generate(Source, ("p.json", "// Defaults\n" + marked.Replace("^", "", StringComparison.Ordinal)));
        var diagnostic = Assert.Single(project.Diagnostics);
        var place = diagnostic.Location.GetLineSpan();

        Assert.Equal(
            (id, "/model/p.json", new(1, marked.IndexOf('^', StringComparison.Ordinal))),
            (diagnostic.Id, place.Path, place.StartLinePosition));
        Assert.Contains(part, diagnostic.GetMessage(null));
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData("""[Parameters("p.json")] class Model;""", "partial")]
    [InlineData("""[Parameters("p.json")] static partial class Model;""", "static")]
    [InlineData("""[Parameters("q.json")] partial class Model;""", "AdditionalFiles")]
    [InlineData("""[Parameters("p.json", Values = "Model")] partial class Model;""", "taken")]
    public void A_class_that_cannot_be_generated_is_reported(string source, string part)
    {
        var diagnostic = Assert.Single(ModelProject.Generate(source, ("p.json", "{}")).Diagnostics);
        Assert.Equal(("OG1001", "/model/Model.cs"), (diagnostic.Id, diagnostic.Location.GetLineSpan().Path));
        Assert.Contains(part, diagnostic.GetMessage(null));
    }

    [Fact]
    public void A_name_in_two_files_is_reported()
    {
        const string Json = """{"a": {"title": "", "type": "int", "value": 1}}""";
        Assert.Equal("OG1011", Assert.Single(ModelProject.Generate(Source, ("p.json", Json), ("q.json", Json)).Diagnostics).Id);
    }

    [Fact]
    public void A_parameter_with_too_many_choices_has_no_member()
    {
        var label = """{"type": "int", "validators": {"choice": {"choices": [0]}}}""".Replace(
            "0", string.Join(',', Enumerable.Range(0, 40)), StringComparison.Ordinal);
        var project = ModelProject.Generate(Source, ("p.json", $$$"""
            {"schema": {"labels": {"i": {{{label}}}, "j": {{{label}}} }}, "a": {"title": "", "type": "int", "value": [{"i": 0, "j": 0, "value": 1}]}}
            """));
        Assert.Equal(
            [("OG1013", DiagnosticSeverity.Info)],
            project.Diagnostics.Select(diagnostic => (diagnostic.Id, diagnostic.Severity)));
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Fact]
    public void A_mangled_schema_gives_a_diagnostic_or_code_that_compiles()
    {
        var cases = JsonCases.Load(Cases.Kept.File("parameters/schemas.json")).AsArray();
        var mangler = new Mangler(seed: 3);
        (string Path, string Text)[] files =
            [.. Enumerable.Range(0, 250).Select(i => ($"p{i}.json", mangler.Spoil(mangler.Pick([.. cases])!["schema"]!)))];
        var project = ModelProject.Generate(
            string.Concat(files.Select((file, i) => $"[Parameters(\"{file.Path}\")] partial class Model{i};\n")), files);

        Assert.Null(project.Result.Exception);
        Assert.Empty(project.CompilerDiagnostics);
        Assert.InRange(project.Diagnostics.DistinctBy(diagnostic => diagnostic.Location.GetLineSpan().Path)
            .Count(), files.Length / 2, files.Length - 5);
    }
}
