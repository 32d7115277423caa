using System.Text.Json.Nodes;

namespace OgGen.Tax.Tests;

public sealed class MeasureTests
{
    private static readonly JsonNode Measures = Answers.Json(Cases.Kept.File("analysis/measures.json"));

    [Fact]
    public void Quantity_and_labor_responses_match()
    {
        var (goods, labor) = (Measures["quantity_response"]!, Measures["labor_response"]!);
        foreach (var (i, expected) in goods.Numbers("change").Index())
        {
            var response =
                new QuantityResponse(goods["arguments"]!.Number("price_elasticity"), At(goods, "income_elasticity", i));
            Close(
                expected,
                response.Change(At(goods, "quantity", i), Pair(goods, "aftertax_price", i), Pair(goods, "aftertax_income", i)));
        }

        foreach (var (i, expected) in labor.Numbers("change").Index())
        {
            var response = new QuantityResponse(At(labor, "substitution_eti", i), At(labor, "income_elasticity", i));
            Close(
                expected,
                response.LaborChange(At(labor, "earnings", i), Pair(labor, "mtr", i), Pair(labor, "aftertax_income", i)));
        }

        static double At(JsonNode item, string name, int i) => item["arguments"]!.Numbers(name)[i];

        static (double, double) Pair(JsonNode item, string name, int i) => (At(item, $"{name}1", i), At(item, $"{name}2", i));
    }

    [Fact]
    public void Certainty_equivalents_match()
    {
        foreach (var item in Measures["certainty_equivalents"].Items())
        {
            var options = new CertaintyEquivalentOptions { RequireEqualRevenue = false };
            if (item["options"] is JsonObject { Count: > 0 } given)
            {
                options = options with { RiskAversions = given.Numbers("crra_list"), Floor = given.Number("cmin_value") };
            }

            var result = CertaintyEquivalents.Of(Setups.Load(Cases.Kept, item.Text("setup")), options);
            Assert.Equal(item.Numbers("crra"), result.RiskAversions);
            foreach (var (number, side) in new[] { (1, result.Baseline), (2, result.Reform) })
            {
                Close(item.Number($"tax{number}"), side.CombinedTax / 1e9);
                Close(item.Number($"inc{number}"), side.ExpandedIncome / 1e9);
                Assert.All(
                    item.Numbers($"ceeu{number}").Index(), expected => Close(expected.Item, side.Equivalents[expected.Index]));
            }
        }
    }

    [Fact]
    public void Certainty_equivalents_need_equal_revenue_and_equal_benefit_values()
    {
        var sides = Setups.Load(Cases.Kept, "raise");
        var refusal = Assert.Throws<InputException>(() => CertaintyEquivalents.Of(sides));
        Assert.Contains(
            "$1,606.826 billion and the reform $1,714.492 billion, a gap of 107.6657", refusal.Message, StringComparison.Ordinal);

        var valued = Setups.Load(Cases.Kept, "cut", sides.Year).Reform;
        refusal = Assert.Throws<InputException>(() => CertaintyEquivalents.Of(new(sides.Baseline, valued)));
        Assert.Contains("value benefits differently", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Bootstraps_match()
    {
        foreach (var item in Measures["bootstrap"].Items())
        {
            Func<double[], double> statistic = item.Text("statistic") == "mean"
                ? Enumerable.Average
                : values => values.Order().ElementAt(values.Length / 2);
            var result =
                Bootstrap.Run(item.Numbers("values"), statistic, (uint)item["seed"]!, item.Whole("B"), item.Number("alpha"));
            Close(item.Number("se"), result.StandardError);
            Close(item.Number("cilo"), result.Low);
            Close(item.Number("cihi"), result.High);
        }
    }

    [Fact]
    public void An_interval_of_few_resamples_starts_at_the_smallest()
    {
        List<double> means = [];
        var result = Bootstrap.Run(
            [94, 197, 16, 38], values => { means.Add(values.Average()); return means[^1]; }, seed: 1, resamples: 10);
        Assert.Equal((means.Min(), means.Max()), (result.Low, result.High));
    }

    [Fact]
    public void Permutations_are_those_of_NumPy() =>
        Assert.Equal([0, 4, 2, 7, 9, 8, 5, 3, 6, 1], new NumpyRandom(180).Permutation(10));

    [Fact]
    public void The_effect_on_GDP_matches()
    {
        foreach (var item in Measures["gdp_effect"].Items())
        {
            var sides = Setups.Load(Cases.Kept, item.Text("setup"));
            Assert.Equal(item.Number("effect"), GdpEffect.Of(sides, item.Whole("year"), item.Number("elasticity")), 1e-8);
            Assert.Equal(0, GdpEffect.Of(sides, 2013, 0.36));
            Assert.Throws<InputException>(() => GdpEffect.Of(sides, sides.Year + 2, 0.36));
            Assert.Throws<InputException>(() => GdpEffect.Of(sides, sides.Year + 1, -1));
        }
    }

    [Theory]
    [InlineData("tax  1,000.0|x", "tax 1000.1|x", 0.1, false)]
    [InlineData("tax 1000.0", "tax 1000.1", 0, true)]
    [InlineData("a 1.0|b 1", "a 1.05|b 2", 0.1, true)]
    [InlineData("tax 1", "tax 1 more", 1, true)]
    [InlineData("tax 1", "Tax 1", 1, true)]
    [InlineData("tax|", "tax", 1, true)]
    public void Texts_differ_only_by_more_than_a_small_amount(string text, string other, double small, bool differ) =>
        Assert.Equal(differ, TextComparison.Differ(text.Split('|'), other.Split('|'), small));

    private static void Close(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-6 + (1e-9 * Math.Abs(expected)));
}
