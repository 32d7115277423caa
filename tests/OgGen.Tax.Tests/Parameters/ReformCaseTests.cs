using System.Globalization;
using System.Text.Json.Nodes;
using OgGen.Json;

namespace OgGen.Tax.Tests.Parameters;

/// <summary>Current law and reforms of it, with the values that Tax-Calculator 6.8.5 gives.</summary>
public sealed class ReformCaseTests
{
    private static readonly int[] RecordedYears = [.. Enumerable.Range(2013, 23)];

    [Theory]
    [On(Cases.Kept)]
    [On(Cases.Full)]
    public void Current_law_has_the_values_of_TaxCalculator(Cases cases) =>
        AssertValues(CurrentLaw(cases), new JsonObject(), Policy.Default);

    [Fact]
    public void Current_law_passes_the_checks_that_its_start_leaves_out()
    {
        var law = ParameterSet.Create(Policy.Schema, Policy.Default.Parameters.Rates);
        Assert.Empty(law.Warnings);
        Assert.Empty(law.BeginTransaction().Commit().Warnings);
    }

    [Theory]
    [On(Cases.Kept)]
    [On(Cases.Full)]
    public void Invented_reforms_give_the_values_of_TaxCalculator(Cases cases)
    {
        var currentLaw = CurrentLaw(cases);
        JsonCases.RunAll(
            JsonCases.Load(cases.File("parameters/reforms.json.gz")).AsArray().Select(one => ((string)one!["name"]!, one)),
            one =>
            {
                foreach (var spelling in new[] { one["reforms"], one["old_spelling"] }.OfType<JsonArray>())
                {
                    Run(currentLaw, one, [.. spelling.Select(reform => Reform.Parse(reform!.ToJsonString()))]);
                }
            });
    }

    [ReferenceFact]
    public void Published_reforms_give_the_values_of_TaxCalculator()
    {
        var currentLaw = CurrentLaw(Cases.Full);
        JsonCases.RunAll(
            JsonCases.Load(Reference.Answer("parameters/published-reforms.json.gz"))
                .AsObject()
                .Select(one => (one.Key, one.Value!)),
            one => Run(
                currentLaw,
                one,
                [.. one["chain"]!.AsArray().Select(file => Reform.Load(Reference.Data($"tax-calculator/reforms/{file}")))]));
    }

    private static JsonNode CurrentLaw(Cases cases) => JsonCases.Load(cases.File("parameters/current-law.json"));

    private static void Run(JsonNode currentLaw, JsonNode one, Reform[] reforms)
    {
        var difference = one["growdiff_baseline"] is { } json
            ? GrowthDifference.Default.Adjust(Reform.Parse(json.ToJsonString()))
            : GrowthDifference.Default;
        var policy = Policy.Create(GrowthFactors.Default.Add(difference));
        var options = new ReformOptions { LegacyCpiOffset = (bool?)one["legacy_cpi_offset"] ?? false };
        var accepted = (int?)one["rejected"]?["index"] ?? reforms.Length;
        policy = policy.Adjust(reforms[..accepted].Aggregate(Reform.None, (first, next) => first.Then(next)), options);
        if (one["rejected"] is { } rejected)
        {
            var refusal = Assert.Throws<ParameterException>(() => policy.Adjust(reforms[accepted], options));
            Assert.Equal(string.Join(' ', JsonCases.Names(rejected["parameters"])), string.Join(' ', refusal.Parameters));
            return;
        }

        AssertValues(currentLaw, one, policy);
        Assert.Equal(
            JsonCases.Names(one["warnings"]),
            policy.Parameters.Warnings.Select(warning => warning.Parameter).Distinct().Order(StringComparer.Ordinal));
    }

    // The values are read through the generated struct, as the rules read them.
    private static void AssertValues(JsonNode currentLaw, JsonNode one, Policy policy)
    {
        var laws = RecordedYears.ToDictionary(year => year, policy.For);
        var elements = Law.Elements.ToLookup(element => element.Parameter.Name);
        Assert.Equal(currentLaw["values"]!.AsObject().Count, elements.Count);
        foreach (var (name, values) in currentLaw["values"]!.AsObject())
        {
            JsonCases.AssertEqual(one["changed"]?[name]
                ?? values, ByYear(year => Row([.. elements[name].Select(element => Value(laws[year], element))])), name);
        }

        JsonCases.AssertEqual(
            one["inflation_rates"] ?? currentLaw["inflation_rates"], ByYear(year => policy.PriceInflation(year)), "prices");
        JsonCases.AssertEqual(
            one["wage_growth_rates"] ?? currentLaw["wage_growth_rates"], ByYear(year => policy.Growth.WageGrowth(year)), "wages");
    }

    private static ParameterValue Value(in Law law, ParameterElement element) =>
        element.Parameter.Type == ParameterType.Boolean ? law[element] != 0 : (ParameterValue)law[element];

    private static ParameterValue Row(ParameterValue[] cells) => cells is [var only] ? only : ParameterValue.List(cells);

    private static string ByYear(Func<int, ParameterValue> value) =>
        JsonText.Map(RecordedYears.Select(year => (year.ToString(CultureInfo.InvariantCulture), value(year).ToJson())));
}
