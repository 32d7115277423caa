using System.Text.Json.Nodes;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class ScoringTests
{
    private static readonly string Inputs = Cases.Kept.File("analysis/inputs");
    private static readonly TaxData Tmd = TaxData.LoadTmd(Path.Combine(Inputs, "tmd.csv"));

    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Scores_on_the_CPS_match_by_year_and_decile(Cases cases)
    {
        foreach (var item in Answers.List(cases.File("cps/scores.json")))
        {
            var (years, legacy) = (item["years"].Items(), item.Flag("legacy_cpi_offset"));
            var baseline = Policy.Default.With(cases.File("cps"), item.Text("baseline"), legacy);
            var score = Scoring.Score(baseline, baseline.With(cases.File("cps"), item.Text("reform"), legacy), TaxData.Cps, new()
            {
                FirstYear = years[0].Whole("year"),
                LastYear = years[^1].Whole("year"),
                DecileYear = item.Whole("decile_year"),
                Exact = item.Flag("exact"),
            });
            foreach (var (expected, actual) in years.Zip(score.Years))
            {
                Assert.All(
                    Taxes,
                    tax => Answers.Total(expected["baseline"]!.Number(tax), Of(actual.Baseline, tax), $"{item["name"]}: {tax}"));
                Assert.All(
                    Taxes,
                    tax => Answers.Total(expected["reform"]!.Number(tax), Of(actual.Reform, tax), $"{item["name"]}: {tax}"));
            }

            CompareDeciles(item, score);
        }
    }

    [ReferenceFact]
    public void Published_reform_scores_match_on_the_sub_sample()
    {
        var folder = Reference.Answer("cps/published");
        var sample = TaxData.Cps.Sample(Answers.CpsPositions(Table.Read(Path.Combine(folder, "subsample.csv"))));
        var published = Table.Read(Path.Combine(folder, "reforms_expect.csv"));
        foreach (var item in Answers.List(Path.Combine(folder, "reforms.json")))
        {
            var (first, legacy) = (item.Whole("first_year"), item.Flag("legacy_cpi_offset"));
            var baseline = Policy.Default.With(folder, string.Join('+', item["baseline"].Items()), legacy);
            var reform = baseline.With(Reform.Parse(item["reform"]!.ToJsonString()), legacy);
            var score = Scoring.Score(baseline, reform, sample, new() { FirstYear = first, LastYear = first + 3 });
            double[] billions = [.. score.Years.Select(year => Of(year.Change, item.Text("tax")) / 1e9)];
            Answers.Near(item.Numbers("unrounded"), billions, _ => 1e-5, $"Reform {item["rid"]}");
            Answers.Near([.. Enumerable.Range(1, 4).Select(i => published[$"{item["rid"]}", $"res{i}"])], billions, _ =>
                0.05001, $"Reform {item["rid"]}");
        }
    }

    [ReferenceFact]
    public void The_published_score_of_the_extension_matches()
    {
        var baseline = Policy.Default.With(Reference.Answer("cps/published"), "full-claiming.json");
        var reform = baseline.With(Reference.Data("tax-calculator/reforms"), "ext.json");
        Assert.Equal(
            59.508, Scoring.Score(baseline, reform, TaxData.Cps, new() { LastYear = 2026 }).TotalChange.IncomeTax / 1e9, 0.01);
    }

    [Fact]
    public void Each_stacked_provision_is_scored_on_top_of_those_before()
    {
        var first = Policy.Default.With(Inputs, "income.json");
        var both = first.With(Inputs, "payroll.json");
        var options = new ScoreOptions { LastYear = Tmd.LastYear };
        var stacked = Scoring.Stacked(Policy.Default, [first, both], Tmd, options);
        Assert.Equal(Scoring.Score(Policy.Default, first, Tmd, options).Years, stacked.Provisions[0]);
        Assert.Equal(Scoring.Score(first, both, Tmd, options).Years, stacked.Provisions[1]);
        Assert.Equal(Scoring.Score(Policy.Default, both, Tmd, options).Deciles, stacked.Deciles);
    }

    [Fact]
    public void A_sweep_gives_each_reform_its_own_score()
    {
        Policy[] reforms =
            [.. Enumerable.Range(0, 40).Select(i => Setups.Reformed($$$"""{"CTC_c": {"2026": {{{100 * i}}} }}"""))];
        var options = new ScoreOptions { LastYear = 2027 };
        Assert.Equal(
            reforms.Select(reform => Scoring.Score(Policy.Default, reform, Tmd, options).Years),
            Scoring.Sweep(Policy.Default, reforms, Tmd, options));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void A_score_under_assumptions_is_that_of_the_calculators(double substitution)
    {
        var elasticities = new Elasticities { Substitution = substitution };
        var sides = Setups.Load(Cases.Kept, "tmd-growth");
        var last = 0.0;
        var score = Scoring.Score(sides.Baseline.Policy, sides.Reform.Policy, Tmd, new()
        {
            LastYear = sides.Year,
            DecileYear = sides.Year,
            Assumptions = Assumptions.Load(Path.Combine(Inputs, "growth.json")),
            Behavior = new(elasticities),
            Progress = new Reports(fraction => last = fraction),
        });
        var responded = sides.Respond(elasticities).Comparison.Reform;
        Assert.Equal(sides.Baseline.WeightedTotal(CombinedTax), score.Years[^1].Baseline.CombinedTax);
        Assert.Equal(responded.WeightedTotal(CombinedTax), score.Years[^1].Reform.CombinedTax);
        Answers.Total(
            score.Years[^1].Change.CombinedTax, score.Deciles.Sum(decile => decile.Change.CombinedTax), "The deciles' change");
        Assert.Equal(1, last);
    }

    [Fact]
    public void Without_weights_there_are_no_deciles()
    {
        var score = Scoring.Score(
            Policy.Default, Policy.Default.With(Inputs, "cut.json"), Setups.Units(Setups.Worker(1e5) with { Weight = 0 }));
        Assert.Empty(score.Deciles);
        Assert.Equal(default, score.TotalChange);
    }

    private static string[] Taxes => ["iitax", "payrolltax", "combined"];

    private static double Of(Revenue revenue, string tax) =>
        tax switch { "iitax" => revenue.IncomeTax, "payrolltax" => revenue.PayrollTax, _ => revenue.CombinedTax };

    // Where last bits decide on which side of an edge a unit falls, the answers pool the deciles that the edge joins.
    private static void CompareDeciles(JsonNode item, Score score)
    {
        var pools = item["pooled"]!.AsArray().Select(pool => pool.Items().Select(decile => (int)decile).ToArray()).ToArray();
        foreach (var rows in item["deciles"].Items().Zip(score.Deciles).GroupBy(
            row => Array.Find(pools, pool => pool.Contains(row.Second.Decile))?[0] ?? row.Second.Decile))
        {
            var dollars = 100 + (1e-9 * rows.Sum(row => row.First.Number("expanded_income")));
            Compare(row => row.Number("units"), row => row.Units, 1);
            Compare(row => row.Number("expanded_income"), row => row.ExpandedIncome, dollars);
            Compare(row => row["change"]!.Number("aftertax_income"), row => row.AfterTaxIncomeChange, dollars);
            Assert.All(Taxes, tax => Compare(row => row["change"]!.Number(tax), row => Of(row.Change, tax), dollars));

            void Compare(Func<JsonNode, double> expected, Func<DecileScore, double> actual, double tolerance) => Answers.Near(
                rows.Sum(row => expected(row.First)),
                rows.Sum(row => actual(row.Second)),
                tolerance,
                $"{item["name"]}: decile {rows.Key}");
        }

        Assert.Equal(10, score.Deciles.Count);
    }

    private sealed class Reports(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
