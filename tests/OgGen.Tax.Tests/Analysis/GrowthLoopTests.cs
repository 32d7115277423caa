using OgGen.Json;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class GrowthLoopTests
{
    private static readonly string Inputs = Cases.Kept.File("analysis/inputs");
    private static readonly GrowthLoop Loop =
        new(TaxData.LoadTmd(Path.Combine(Inputs, "tmd.csv")), Reform.Load(Path.Combine(Inputs, "income.json")));

    [Fact]
    public void Without_a_model_the_results_are_those_of_a_plain_run()
    {
        var plain = Setups.Load(Cases.Kept, "tmd-growth");
        var looped = (Loop with { Assumptions = Assumptions.Load(Path.Combine(Inputs, "growth.json")) }).Run(plain.Year);
        Assert.Equal(plain.Baseline.WeightedTotal(CombinedTax), looped.Baseline.WeightedTotal(CombinedTax));
        Assert.Equal(plain.Reform.WeightedTotal(CombinedTax), looped.Reform.WeightedTotal(CombinedTax));
    }

    [Fact]
    public void Feedback_starts_the_next_year_and_stays_until_replaced()
    {
        List<int> seen = [];
        var looped = Loop.Run(2030, results =>
        {
            seen.Add(results.Year);
            return results.Year is 2025 or 2028 ? [KeyValuePair.Create("AWAGE", results.Year == 2025 ? 0.01 : 0)] : [];
        });
        var assumed =
            Loop with { Assumptions = Assumptions.Parse("""{"growdiff_response": {"AWAGE": {"2026": 0.01, "2029": 0}}}""") };

        Assert.Equal(Enumerable.Range(2022, 8), seen);
        Assert.True(looped.Reform.WeightedTotal(Wages) > 1.02 * looped.Baseline.WeightedTotal(Wages));
        Assert.Equal(assumed.Run(2030).Reform.WeightedTotal(CombinedTax), looped.Reform.WeightedTotal(CombinedTax));
    }

    [Theory]
    [InlineData("{}", false)]
    [InlineData("""{"_active": {"2020": [false]}}""", false)]
    [InlineData("""{"_active": {"2020": [true], "2022": [false]}}""", true)]
    public void An_assumption_file_can_ask_for_the_loop(string member, bool isRequested) =>
        Assert.Equal(isRequested, GrowthLoop.IsRequested(JsonFile.Parse(member).Root));
}
