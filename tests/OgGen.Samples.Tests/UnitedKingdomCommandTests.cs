using System.Globalization;
using System.Text.Json.Nodes;
using OgGen.Analysis;
using UnitedKingdom;

namespace OgGen.Samples.Tests;

public sealed class UnitedKingdomCommandTests : IDisposable
{
    private static readonly Model Small = Uk.Model with { Data = Uk.Model.Data! with { Create = () => Population.Create(3000) } };
    private static readonly string Budget = Sample("reform.json");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_cases_pass()
    {
        var folder = Sample("cases");
        IReadOnlyList<CaseResult> results = Uk.Model.CheckCases(folder);

        Assert.All(results, result => Assert.True(result.Passes, $"{result.Title}: {result.Problem}{result.Misses.Count}"));
        Assert.Equal("All 32 cases pass.\n", Run("check", folder));
    }

    [Fact]
    public void A_score_is_the_weighted_sum_of_the_plain_rules()
    {
        var reform =
            scratch.Write("r.json", """{"scottish_bands": {"2025": {"starter": null}}, "uc_child_limit": {"2025": 99}}""");
        var expected = Revenue(Policy.Default.Adjust(Adjustment.Load(reform)).For(2025)) - Revenue(Policy.Default.For(2025));

        Assert.InRange(expected, -1e10, -1e8);
        Assert.Equal(expected, Change(File.ReadAllText(reform), 2025), 1.0);
        Assert.Contains("synthetic", Run("score", Budget, "--report", scratch.PathOf("report.html")));
        Assert.Contains("From 6 October 2026", File.ReadAllText(scratch.PathOf("report.html")));

        static double Revenue(Law law)
        {
            var homes = Population.Create(3000);
            TaxesAndBenefits.ApplyYear(law, homes, new() { Path = KernelPath.Scalar });
            return Enumerable.Range(0, homes.Count).Sum(i => homes[i].Weight * homes[i].Revenue);
        }
    }

    [Fact]
    public void A_change_within_a_year_counts_for_its_days()
    {
        // From 6 October to 5 April are 182 days, and from 6 to 31 January 26.
        var whole = Change("""{"uc_taper": {"2026": 0.5}}""", 2026);

        Assert.InRange(whole, -1e10, -1e8);
        Assert.Equal(whole * 182 / 365, Change("""{"uc_taper": {"2026-10-06": 0.5}}""", 2026), 1.0);
        Assert.Equal(whole * 26 / 365, Change("""{"uc_taper": {"2027-01-06": 0.5, "2027-02-01": 0.55}}""", 2026), 1.0);
        Assert.Equal(0, Change("""{"uc_taper": {"2026-10-06": 0.55}}""", 2026));
    }

    [Fact]
    public void Explain_shows_the_bands_and_takes_the_law_of_a_day()
    {
        string[] args = ["explain", Sample("household.json"), "--reform", Budget];

        Assert.Contains("scottish_bands.intermediate.rate = 0.21", Run([.. args, "--year", "2025"]));
        Assert.Contains("uc_taper = 0.55 -> 0.5 *", Run([.. args, "--on", "2027-01-01"]));
        Assert.Contains("add --on 2026-10-06", Tool.Run(Small, [.. args, "--year", "2026"]).Error);
        Assert.Contains("lies in the year 2026", Tool.Run(Small, [.. args, "--year", "2027", "--on", "2027-01-01"]).Error);
    }

    [Fact]
    public void Explain_shows_a_band_that_only_the_reform_has()
    {
        var home = scratch.Write("h.json", """{"families": [{"people": [{"role": "adult", "age": 40, "earnings": 300000}]}]}""");

        Assert.Contains("income_tax_bands.top.rate = none -> 0.5 *", Run("explain", home, "--reform", Budget, "--year", "2026"));
    }

    [Fact]
    public void A_sweep_varies_a_band_and_a_dated_value()
    {
        Run("sweep", Sample("sweep.json"), "--out", scratch.PathOf("sweep.csv"));
        var rows = File.ReadAllLines(scratch.PathOf("sweep.csv"));
        var expected = Change("""{"income_tax_bands.higher.rate": {"2026": 0.45}, "uc_taper": {"2026-10-06": 0.55}}""", 2026);

        Assert.Equal(10, rows.Length);
        var revenue = rows[^1].Split(',')[rows[0].Split(',').IndexOf("revenue")];
        Assert.Equal(expected, double.Parse(revenue, CultureInfo.InvariantCulture), 1.0);
    }

    [Fact]
    public void Solve_finds_the_rate_of_a_band_that_pays_for_a_reform()
    {
        var completed = Run("solve", Budget, "--vary", "income_tax_bands.basic.rate", "--years", "2026");

        Assert.InRange((double)JsonNode.Parse(completed)!["income_tax_bands.basic.rate"]!["2026"]!, 0.18, 0.22);
        Assert.Equal(0, Change(completed, 2026), 5000.0);
        Assert.Contains(
            "income_tax_bands.top.rate", Tool.Run(Small, "solve", Budget, "--vary", "income_tax_bands", "--years", "2026").Error);
    }

    [Fact]
    public void Sensitivity_has_each_number_of_a_schedule()
    {
        var rate = JsonNode.Parse(Run("sensitivity", "--year", "2025", "--json"))!["parameters"]!.AsArray()
            .Single(one => (string?)one!["name"] == "national_insurance_bands.upper.rate")!;

        Assert.Equal(0.02, (double)rate["value"]!);
        Assert.Equal(
            1, (double)rate["derivative"]! * 0.001 / Change("""{"national_insurance_bands.upper.rate": 0.021}""", 2025), 1e-3);
    }

    [Fact]
    public void Params_shows_bands_indices_and_dates()
    {
        Assert.Matches(
            @"to cpi, with a lag of 1(.|\n)*top +200,000 +0\.5", Run("params", "show", "income_tax_bands", "--reform", Budget));
        Assert.Matches(@"2025-2026 +0\.55\nfrom 2026-10-06 +0\.5\n", Run("params", "show", "uc_taper", "--reform", Budget));
        Assert.Matches(@"uc_taper +from 2026-10-06 +0\.55 +0\.5", Run("params", "diff", Budget));

        var keys = JsonNode.Parse(Run("params", "schema"))!["properties"]!;
        Assert.All(["cpi", "scottish_bands.top.rate", "scottish_bands-indexed"], key => Assert.NotNull(keys[key]));
    }

    private static string Sample(string name) => Repository.File("samples/UnitedKingdom/" + name);

    private static double Change(string reform, int year)
    {
        var study = new Study(Small);
        return study.Score(study.Apply(Adjustment.Parse(reform)), new(year)).TotalChange.Revenue;
    }

    private static string Run(params string[] args)
    {
        var run = Tool.Run(Small, args);
        Assert.True(run.ExitCode == 0, run.Error + run.Output);
        return run.Output;
    }
}
