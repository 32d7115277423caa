using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json;

namespace OgGen.Packages.Tests;

public class PackageTests(Feed feed) : IClassFixture<Feed>
{
    [Theory]
    [InlineData("OgGen")]
    [InlineData("OgGen.Charts")]
    [InlineData("OgGen.Cluster")]
    [InlineData("OgGen.Data")]
    [InlineData("OgGen.Macro")]
    [InlineData("OgGen.Tax")]
    public void A_library_comes_with_its_documentation_symbols_and_a_readme(string id)
    {
        using var package = ZipFile.OpenRead(feed.PackageFile(id));
        using var symbols = ZipFile.OpenRead(Path.ChangeExtension(feed.PackageFile(id), "snupkg"));

        Assert.All(
            [$"lib/net10.0/{id}.dll", $"lib/net10.0/{id}.xml", "README.md"], name => Assert.NotNull(package.GetEntry(name)));
        Assert.NotNull(symbols.GetEntry($"lib/net10.0/{id}.pdb"));
    }

    [Fact]
    public void The_template_gives_a_model_that_runs_and_passes_its_tests()
    {
        feed.Dotnet("", "new", "install", feed.PackageFile("OgGen.Templates"));
        feed.Dotnet("", "new", "oggen", "--output", "first-model");

        var output = feed.Dotnet("first-model", "run").ReplaceLineEndings("\n");

        Assert.Contains($"```text\n{output}```", File.ReadAllText(Repository.File("docs/tutorial.md")), StringComparison.Ordinal);
        Assert.Matches(@"Passed: +4,", feed.Dotnet("first-model", "test"));
    }

    [Fact]
    public void A_reference_to_the_tax_model_alone_is_enough_to_replace_one_of_its_rules()
    {
        Feed.Copy(Repository.File("samples/CommuterDeduction"), feed.PathOf("variant"));

        Assert.Matches(
            @"^The deduction changes income tax in 2026 by -\d\d\.\d billion", feed.Dotnet("variant", "run", "-c", "Release"));
    }

    [Theory]
    [InlineData("OgGen.Cli", true)]
    [InlineData("OgGen.Cli.any", false)]
    public void The_installed_tool_scores_a_reform(string id, bool isPrecompiled)
    {
        feed.Dotnet("", "tool", "install", id, "--tool-path", id);

        var tool = Directory.GetFiles(feed.PathOf(id), "oggen*").Single();
        var output =
            feed.AsUser(tool, "", "score", Repository.File("samples/reforms/top-rates.json"), "--years", "2026", "--json");

        using var score = JsonDocument.Parse(output);
        Assert.InRange(
            score.RootElement.GetProperty("years")[0].GetProperty("change").GetProperty("iitax").GetDouble(), 1e9, 1e12);
        Assert.All(Directory.GetFiles(feed.PathOf(id), "OgGen.Tax.dll", SearchOption.AllDirectories), library =>
        {
            using var image = new PEReader(File.OpenRead(library));
            Assert.Equal(isPrecompiled, image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0);
        });
    }
}
