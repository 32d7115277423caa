using System.Text.Json.Nodes;

namespace OgGen.Cli.Tests;

public sealed class ScoreCommandTests : IDisposable
{
    private static readonly string ChildCredit = Repository.File("samples/reforms/child-credit.json");
    private static readonly string TopRates = Repository.File("samples/reforms/top-rates.json");
    private static readonly string Households = Repository.File("samples/data/households.csv");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Json_has_the_scores_of_Tax_Calculator()
    {
        var expected = JsonNode.Parse(File.ReadAllText(Cases.Kept.File("cps/scores.json")))!
            .AsArray()
            .Single(item => item!["baseline"] is not null)!;
        var years = expected["years"]!.AsArray();
        var score = Json(
        [
            Cases.Kept.File($"cps/{expected["reform"]}"), "--baseline", Cases.Kept.File($"cps/{expected["baseline"]}"),
            "--years",
            $"{years[0]!["year"]}-{years[^1]!["year"]}",
            .. (bool)expected["exact"]! ? ["--exact"] : Array.Empty<string>(),
        ]);
        Assert.Equal(years.Count, score["years"]!.AsArray().Count);
        foreach (var (want, got) in years.Zip(score["years"]!.AsArray()))
        {
            Assert.Equal((int)want!["year"]!, (int)got!["year"]!);
            string[] sides = ["baseline", "reform"], taxes = ["iitax", "payrolltax", "combined"];
            foreach (var (side, tax) in sides.SelectMany(_ => taxes, (side, tax) => (side, tax)))
            {
                Assert.Equal((double)want[side]![tax]!, (double)got[side]![tax]!, 1 + (1e-9 * (double)want[side]![tax]!));
            }
        }
    }

    [Fact]
    public void Tables_show_ten_years_and_the_deciles_by_default()
    {
        var text = CommandRun.Of("score", ChildCredit).Succeeds();
        Assert.StartsWith("Revenue, in billions of dollars", text);
        Assert.Matches(@"(?m)^2026 +3,807\.0 +[\d,.]+ +-\d", text);
        Assert.Matches(@"(?m)^2026-2035 (.|\n)*^10 \(highest\) (.|\n)*^All ", text);
    }

    [Fact]
    public void Stacked_provisions_add_up_to_the_compound_reform()
    {
        var stacked = Json(ChildCredit, TopRates, "--stacked", "--data", Households);
        var provisions = stacked["provisions"]!.AsArray();
        Assert.Equal([ChildCredit, TopRates], provisions.Select(provision => (string?)provision!["name"]));
        Assert.Equal(Total(Json(ChildCredit, "--data", Households)), Total(provisions[0]!));
        Assert.Equal(
            Total(Json($"{ChildCredit}+{TopRates}", "--data", Households)), provisions.Sum(provision => Total(provision!)), 6);
        Assert.Contains(
            "Each provision", CommandRun.Of("score", ChildCredit, TopRates, "--stacked", "--data", Households).Succeeds());
    }

    [Fact]
    public void Behavior_comes_from_its_own_file_or_from_the_assumptions()
    {
        string[] run = [TopRates, "--data", Households];
        var behavior = folder.Write("behavior.json", """{"sub": 0.25}""");
        var assumptions = folder.Write("assump.json", """{"behavior": {"_BE_sub": {"2020": [0.25]}}}""");
        var responded = Total(Json([.. run, "--behavior", behavior]));
        Assert.InRange(responded, 1, 0.95 * Total(Json(run)));
        Assert.Equal(responded, Total(Json([.. run, "--assump", assumptions])));
        CommandRun.Of(["score", .. run, "--assump", assumptions, "--behavior", behavior]).IsRefused("Drop one");
    }

    [Fact]
    public void The_TMD_is_aged_under_the_assumptions()
    {
        var inputs = Cases.Kept.File("analysis/inputs");
        var year = Json(
            Path.Combine(inputs, "income.json"), "--data", Path.Combine(inputs, "tmd.csv"), "--age-as", "tmd",
            "--assump", Path.Combine(inputs, "growth.json"), "--years", "2030")["years"]![0]!;
        var totals = Data.Table.Read(Cases.Kept.File("analysis/totals/tmd-growth.csv"));
        Assert.All(
            ["baseline", "reform"], side => Assert.Equal(totals["combined", side], (double)year[side]!["combined"]!, 2_000.0));
    }

    [Fact]
    public void A_file_without_weights_gets_a_warning()
    {
        var run = CommandRun.Of("score", ChildCredit, "--data", folder.Write("units.csv", "RECID,MARS\n1,1\n"));
        Assert.DoesNotContain("Decile", run.Succeeds());
        Assert.Contains("s006", run.Error);
    }

    [Theory]
    [InlineData("--years 2030-2101", "2100")]
    [InlineData("--years 2013", "2014 to 2036")]
    [InlineData("--decile-year 2020", "2026 to 2035")]
    [InlineData("--data cps.csv", "write cps")]
    [InlineData("--area nm", "--age-as tmd")]
    [InlineData("--exatc", "Did you mean \"--exact\"?")]
    [InlineData("missing.json", "no such file")]
    public void Bad_arguments_are_refused(string arguments, string fault) =>
        CommandRun.Of(["score", ChildCredit, .. arguments.Split(' ')]).IsRefused(fault);

    [Fact]
    public void A_bad_reform_is_refused_with_its_place() =>
        CommandRun.Of("score", folder.Write("bad.json", "{\n\"II_rt1\": {\"2026\": 2}}")).IsRefused("bad.json:2:", "II_rt1");

    private static JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(CommandRun.Of(["score", "--json", .. arguments]).Succeeds())!;

    private static double Total(JsonNode score) => (double)score["total_change"]!["combined"]!;
}
