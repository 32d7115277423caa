namespace OgGen.Generators.Tests.Kernels;

public sealed class VariableDiagnosticTests
{
    private const string Declaration = """[Records("variables.json")] public sealed partial class People;""";

    [Theory]
    [InlineData("OG2002", "\"flaot\"", "of float,", """{ "read": { "x": { "type": "flaot" } } }""")]
    [InlineData("OG2002", "\"tilte\"", "Did you mean \"title\"", """{ "read": { "x": { "type": "int", "tilte": "X" } } }""")]
    [InlineData("OG2002", "\"reed\"", "Did you mean \"read\"", """{ "reed": { } }""")]
    [InlineData(
        "OG2003", "\"x\"", "declared twice", """{ "read": { "x": { "type": "int" } }, "calc": { "x": { "type": "int" } } }""")]
    [InlineData("OG2003", "\"Count\"", "member", """{ "read": { "Count": { "type": "int" } } }""")]
    public void A_mistake_is_reported_in_the_json_file(string id, string place, string message, string json)
    {
        var project = ModelProject.Generate(Declaration, ("variables.json", json));

        var diagnostic = Assert.Single(project.Diagnostics);
        Assert.Equal((id, "/model/variables.json"), (diagnostic.Id, diagnostic.Location.GetLineSpan().Path));
        Assert.Equal(place, json.Substring(diagnostic.Location.SourceSpan.Start, diagnostic.Location.SourceSpan.Length));
        Assert.Contains(message, diagnostic.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Fact]
    public void A_missing_file_is_reported_at_the_attribute() =>
        Assert.Equal("OG2001", Assert.Single(ModelProject.Generate(Declaration).Diagnostics).Id);

    [Fact]
    public void Awkward_names_and_titles_stay_text()
    {
        var project = ModelProject.Generate(
            Declaration + " static partial class Rules { [CalcFunction] static void Copy(ref PeopleRow row) => "
                + "row.@class = row._1st_name; }",
            (
                "variables.json",
                """{ "read": { "class": { "type": "float", "title": "*/ </summary>\n#error \"" }, "1st name": { "type": "int" } } }"""));

        Assert.Empty(project.Diagnostics.Concat(project.CompilerDiagnostics));
    }
}
