using System.Text.Json.Nodes;
using OgGen.Data;
using OgGen.Json;

namespace OgGen.Tax.Tests;

public sealed class ResponseTests
{
    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Responded_units_match(Cases cases)
    {
        foreach (var item in Answers.List(cases.File("analysis/responses.json")))
        {
            var response = Setups.Load(cases, item.Text("setup")).Respond(ElasticitiesOf(item));
            var (expected, actual) =
                (Table.Read(cases.File($"analysis/{item["file"]}")), response.Tables(allVariables: true).Reform);
            Assert.Equal((208, 23), (actual.Columns.Count, response.Tables().Baseline.Columns.Count));
            foreach (var column in expected.Columns.Where(column => column.Name != "tolerance"))
            {
                Answers.Near(
                    column.ToArray(),
                    actual[column.Name].ToArray(),
                    unit => column.Name == "mtr_combined" ? 0.0002 : expected["tolerance"][unit],
                    $"{item["file"]}: {column.Name}");
            }
        }
    }

    [ReferenceFact]
    public void Responses_on_the_CPS_match()
    {
        var folder = Reference.Answer("cps/analysis");
        foreach (var item in Answers.List(Path.Combine(folder, "responses.json")))
        {
            var reform = Policy.Default.With(folder, item.Text("reform"));
            var sides = Comparison.Create(
                Policy.Default, reform, TaxData.Cps, item.Whole("year"), options: new() { Exact = item.Flag("exact") });
            var responded = sides.Respond(ElasticitiesOf(item)).Comparison.Reform;
            var results = responded.Results;
            foreach (var (name, totals) in item["totals"]!.AsObject())
            {
                Answers.Total(totals!.Number("static"), sides.Reform.WeightedTotal(results.Schema[name]), name);
                Answers.Near(totals!.Number("responded"), responded.WeightedTotal(results.Schema[name]), 1e6, name);
            }

            var expected = Table.Read(Path.Combine(folder, item.Text("file")));
            foreach (var column in expected.Columns)
            {
                var actual = results.Read(results.Schema[column.Name]).At(Answers.CpsPositions(expected));
                Answers.Near(
                    column.ToArray(), actual, unit => 0.01 + (2e-12 * Math.Pow(expected["c00100"][unit], 2)), column.Name);
            }
        }
    }

    [Fact]
    public void Employers_shift_their_tax_below_and_above_the_maximum()
    {
        var reform = Setups.Reformed("""{"FICA_ss_trt_employer": {"2026": 0.082}}""");
        var sides = Comparison.Create(Policy.Default, reform, Setups.Units(Setups.Worker(50_000), Setups.Worker(300_000)), 2026);
        var responded = sides.Respond(new() { EarningsShift = 0.85 }).Comparison.Reform;
        Assert.Equal([49_214.44, 296_901.69], responded.Results.Wages.ToArray().Select(wages => Math.Round(wages, 2)));
        Assert.Equal(50_000, sides.Reform.Results.Wages[0]);
        Assert.Throws<InvalidOperationException>(() => responded.AdvanceTo(2027));
    }

    [Fact]
    public void A_cap_bounds_the_rates_that_substitution_acts_on()
    {
        var confiscatory = Setups.Reformed("""{"II_rt7": {"2026": 1}}""");
        var sides = Comparison.Create(confiscatory, Policy.Default, Setups.Units(Setups.Worker(1_000_000)), 2026);
        var response = sides.Respond(new() { Substitution = 0.01, MarginalRateCap = 0.99 });
        Assert.True(response.BaselineRates[0] > 1);
        Assert.Equal(0.01 * (((1 - response.ReformRates[0]) / 0.01) - 1) * 983_900, response.SubstitutionEffect[0], 4);
    }

    [Theory]
    [InlineData("[]", "must be an object")]
    [InlineData("""{"sbu": 1}""", "Did you mean \"sub\"?")]
    [InlineData("""{"sub": "0.25"}""", "without quotes")]
    [InlineData("""{"esf": 2, "inc": 0.1}""", "must be from 0 to 1.\n(text):1:19: The income elasticity")]
    [InlineData("""{"sub": 1e999}""", "must be 0 or more")]
    public void Bad_elasticities_are_refused(string json, string fault) =>
        Assert.Contains(
            fault,
            Assert.Throws<InputException>(() => Elasticities.From(JsonFile.Parse(json).Root)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Elasticities_by_year_stay_until_the_next()
    {
        var behavior = Behavior.FromRevision(
            JsonFile.Parse("""{"_BE_sub": {"2020": [0.25, 0.3], "2030": [0]}, "_BE_cg": {"2025": [-3]}}""").Root);
        Assert.False(behavior.For(2019).HasResponse);
        Assert.Equal(new() { Substitution = 0.3, MarginalRateCap = 0.99 }, behavior.For(2024));
        Assert.Equal(new() { CapitalGains = -3, MarginalRateCap = 0.99 }, behavior.For(2036));
    }

    [Theory]
    [InlineData("""{"_BE_sub": {"2020": [-1]}}""", "from 0 to")]
    [InlineData("""{"_BE_sbu": {"2020": [1]}}""", "Did you mean \"BE_sub\"?")]
    [InlineData("""{"_BE_sub": {"2012": [1]}}""", "2013 to 2036")]
    [InlineData("""{"_BE_sub": {"soon": [1]}}""", "must be a year")]
    [InlineData("""{"_BE_sub": 1}""", "must be an object")]
    public void Bad_elasticities_by_year_are_refused(string json, string fault) =>
        Assert.Contains(
            fault,
            Assert.Throws<InputException>(() => Behavior.FromRevision(JsonFile.Parse(json).Root)).Message,
            StringComparison.Ordinal);

    private static Elasticities ElasticitiesOf(JsonNode item) =>
        Elasticities.From(JsonFile.Parse(item["elasticities"]!.ToJsonString()).Root);
}
