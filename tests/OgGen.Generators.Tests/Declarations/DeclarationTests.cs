using System.Globalization;

namespace OgGen.Generators.Tests.Declarations;

/// <summary>Mistakes in the template's declaration.</summary>
public class DeclarationTests
{
    private static readonly (string, string)[] Files =
    [
        .. ((string[])["params/policy.json", "params/variables.json", "data/growth.csv", "data/households.csv"])
            .Select(name => (name, Read(name))),
    ];

    private static readonly string Source = Read("Model.cs") + Read("Rules.cs").Split("namespace MyModel;")[1];

    [Fact]
    public async Task The_template_has_none()
    {
        var project = ModelProject.Generate(Source, Files).WithAnalysis();

        Assert.Empty(project.CompilerDiagnostics);
        Assert.Empty(await project.AnalyzeAsync());
    }

    [Theory]
    [InlineData("Outcome.Tax(Tax)", "Outcome.Tax(Income)", "OG5002", "Income", "no reform changes")]
    [InlineData("Outcome.Benefit(Benefit)", "Outcome.Benefit(Tax)", "OG5002", "Tax", "listed twice")]
    [InlineData("[Outcome.Tax(Tax), Outcome.Benefit(Benefit)]", "[]", "OG5002", "[]", "needs an outcome")]
    [InlineData("Weight = Weight", "Weight = Tax", "OG5002", "Tax", "Name an input")]
    [InlineData("new(\"wages\", Income)", "new(\"wages\", Adults)", "OG5002", "Adults", "not an amount")]
    [InlineData("\"wages\"", "\"wage\"", "OG5003", "\"wage\"", "Did you mean")]
    [InlineData("data/households.csv", "data/household.csv", "OG5003", "\"data/household.csv\"", "data/households.csv")]
    [InlineData("GrowthFactors = \"data/growth.csv\",", "", "OG5003", "\"wages\"", "no growth factors")]
    public async Task A_mistake_is_an_error_where_it_stands(string right, string wrong, string id, string place, string words)
    {
        var source = Source.Replace(right, wrong, StringComparison.Ordinal);

        var error = Assert.Single(await ModelProject.Generate(source, Files).WithAnalysis().AnalyzeAsync());

        Assert.Equal(
            (id, place), (error.Id, source.Substring(error.Location.SourceSpan.Start, error.Location.SourceSpan.Length)));
        Assert.Contains(words, error.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_without_the_package_is_told_to_add_it()
    {
        var error = Assert.Single(ModelProject.Generate(Source, Files).Diagnostics);

        Assert.Equal("OG5001", error.Id);
        Assert.Contains("Add that package", error.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    private static string Read(string name) => File.ReadAllText(Repository.File($"templates/model/{name}"));
}
