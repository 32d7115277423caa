using static OgGen.Tests.Law.Revenue;

namespace OgGen.Tests.Law;

public sealed class IndexTests
{
    // 40,000 by 4%, 3% and then 2% a year is 41,600, 42,848, 43,704.96, 44,579.06, 45,470.64 and 46,380.05.
    [Fact]
    public void Each_year_is_rounded_from_the_base_and_follows_the_index_with_its_lag() =>
        Assert.Equal([40_000, 41_600, 42_900, 43_800, 44_600, 45_500, 46_400], Statutes.Default.ByYear(law => law.HigherFrom));

    // From 1,010 in 2026 the index gives 1,030.2, 1,050.8, 1,071.8 and 1,093.3.
    [Fact]
    public void An_amount_stands_still_until_its_base_year_and_a_published_figure_is_no_new_base()
    {
        var set = ParameterSet.Create(ParameterSchema.Parse("""
            {"schema": {"labels": {"year": {"type": "int", "validators": {"range": {"min": 2024, "max": 2030}}}},
                        "operators": {"label_to_extend": "year"}, "indices": {"p": {"growth": {"2000": 0.02}}}},
             "a": {"title": "", "type": "float", "indexed": {"series": "p", "base_year": 2026}, "value": {"2024": 1010, "2027": 1000}}}
            """));

        Assert.Equal("[1010, 1010, 1010, 1000, 1050.8, 1071.82, 1093.26]", set.ToArray("a").ToString());
    }

    [Theory]
    [InlineData("""{}""", new[] { 1010, 1010, 1010, 1020, 1020, 1070, 1070.0 })]
    [InlineData("""{"allowance": {"2025": 2010}}""", new[] { 1010, 2010, 2010, 2010, 2060, 2110, 2160.0 })]
    [InlineData("""{"allowance-indexed": {"2026": false}}""", new[] { 1010, 1010, 1010, 1010, 1010, 1010, 1010.0 })]
    [InlineData("""{"allowance-indexed": {"2024": true}}""", new[] { 1010, 1010, 1060, 1060, 1110, 1110, 1160.0 })]
    [InlineData(
        """{"allowance-indexed": {"2027": false, "2028": {"series": "wages", "rounding": {"step": 1}}}}""",
        new[] { 1010, 1010, 1010, 1020, 1020, 1122, 1234.0 })]
    [InlineData("""{"prices": {"2028": 0.5}}""", new[] { 1010, 1010, 1010, 1020, 1020, 1570, 2320.0 })]
    public void A_reform_sets_a_new_base_or_changes_the_rule_or_the_index(string reform, double[] expected) =>
        Assert.Equal(expected, Reformed(reform).ByYear(law => law.Allowance));

    [Fact]
    public void A_schedule_of_amounts_says_what_grows() =>
        Assert.Equal("young 363 from 16, adult 484 from 25", Statutes.Default.For(2026).Grant.ToString());

    [Fact]
    public void A_switch_works_at_the_programs_rates_too()
    {
        var schema = ParameterSchema.Parse("""
            {"schema": {"labels": {"year": {"type": "int", "validators": {"range": {"min": 1, "max": 5}}}},
                        "operators": {"label_to_extend": "year", "uses_extend_func": true}},
             "a": {"title": "", "type": "float", "indexed": true, "value": {"1": 100}}}
            """);
        var set = ParameterSet.Create(schema, IndexRates.From((_, _) => 0.1))
            .Adjust(Adjustment.Parse("""{"a-indexed": {"2": false, "4": true}}"""));

        Assert.Equal("[100, 110, 110, 110, 121]", set.ToArray("a").ToString());
    }

    [Theory]
    [InlineData("""{"bands-indexed": {"2026": {"series": "wage"}}}""", "Did you mean \"wages\"?")]
    [InlineData("""{"bands-indexed": {"2024": {"lag": 3}}}""", "needs the growth of \"prices\" in 2022")]
    [InlineData("""{"bands-indexed": false}""", "as in {\"2024\": false}")]
    [InlineData("""{"bands-indexed": {"2026": "wages"}}""", "A switch is true, false, or a rule")]
    [InlineData("""{"levy-indexed": {"2026": true}}""", "The indices are prices, wages.")]
    [InlineData("""{"prices": {"2026": -1}}""", "above -1")]
    [InlineData("""{"price": {"2026": 0}}""", "Did you mean \"prices\"?")]
    public void A_faulty_change_is_refused_with_its_fix(string reform, string part) => Assert.Contains(part, Refusal(reform));
}
