using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json;

namespace OgGen.Packages.Tests;

public class PackageTests(Feed feed) : IClassFixture<Feed>
{
    [Theory]
    [InlineData("OgGen")]
    [InlineData("OgGen.Analysis")]
    [InlineData("OgGen.Charts")]
    [InlineData("OgGen.Cluster")]
    [InlineData("OgGen.Commands")]
    [InlineData("OgGen.Data")]
    [InlineData("OgGen.Macro")]
    [InlineData("OgGen.Reports")]
    [InlineData("OgGen.Tax")]
    [InlineData("OgGen.Web")]
    [InlineData("OgGen.Workers")]
    public void A_library_comes_with_its_documentation_symbols_and_a_readme(string id)
    {
        using var package = ZipFile.OpenRead(feed.PackageFile(id));
        using var symbols = ZipFile.OpenRead(Path.ChangeExtension(feed.PackageFile(id), "snupkg"));

        Assert.All(
            [$"lib/net10.0/{id}.dll", $"lib/net10.0/{id}.xml", "README.md"], name => Assert.NotNull(package.GetEntry(name)));
        Assert.NotNull(symbols.GetEntry($"lib/net10.0/{id}.pdb"));
    }

    [Fact]
    public void The_template_gives_a_model_with_every_command()
    {
        const string Prefix = "dotnet run -- ";
        feed.Dotnet("", "new", "install", feed.PackageFile("OgGen.Templates"));
        feed.Dotnet("", "new", "oggen", "--output", "first-model");
        Assert.Matches(@"Passed: +4,", feed.Dotnet("first-model", "test"));

        var shown = Transcript.In("docs/tutorial.md").ToArray();
        Assert.NotEmpty(shown);
        Assert.All(shown, run => run.AssertShows(feed.Dotnet("first-model", run.Command.Split(' ')[1..])));
        Assert.All(
            File.ReadLines(Repository.File("docs/tutorial.md")).Where(line => line.StartsWith(Prefix, StringComparison.Ordinal)),
            line => Run(line[Prefix.Length..]));
        Assert.Contains("households", File.ReadAllText(feed.PathOf("first-model/reform.html")), StringComparison.Ordinal);
        Assert.Equal(
            3, JsonElement.Parse(Run("score reform.json --years 2026-2028 --json")).GetProperty("years").GetArrayLength());

        using var worker = feed.Start("first-model", "bin/Debug/net10.0/first-model.dll", "worker", "--listen", "127.0.0.1:0");
        try
        {
            var address = worker.StandardOutput.ReadLine()!.Split(' ')[^1];
            Assert.Equal(File.ReadAllText(feed.PathOf("first-model/scores.csv")), Run($"sweep sweep.json --cluster {address}"));
        }
        finally
        {
            worker.Kill();
        }

        string Run(string words) => feed.Dotnet("first-model", ["run", "--no-build", "--", .. words.Split(' ')]);
    }

    [Fact]
    public void The_package_for_kernels_brings_no_other()
    {
        using var package = ZipFile.OpenRead(feed.PackageFile("OgGen"));
        using var manifest = new StreamReader(package.GetEntry("OgGen.nuspec")!.Open());

        Assert.DoesNotContain("<dependency ", manifest.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_that_extends_the_tax_model_scores_with_its_own_rule()
    {
        Feed.Copy(Repository.File("samples/CommuterDeduction"), feed.PathOf("variant"));
        File.WriteAllText(feed.PathOf("variant/cap.json"), """{"deduction_cap": {"2026": 1500}}""");

        var score =
            JsonElement.Parse(feed.Dotnet("variant", "run", "-c", "Release", "score", "cap.json", "--years", "2026", "--json"));

        Assert.InRange(score.GetProperty("total_change").GetProperty("iitax").GetDouble(), -1e11, -1e10);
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
