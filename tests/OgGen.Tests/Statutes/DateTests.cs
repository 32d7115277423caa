using static OgGen.Tests.Law.Revenue;

namespace OgGen.Tests.Law;

public sealed class DateTests
{
    [Fact]
    public void A_year_has_the_law_of_its_first_day_and_a_date_that_of_its_own()
    {
        Statute atStart = Statutes.Default.For(2024);
        Statute inWinter = Statutes.Default.On(new DateOnly(2025, 2, 1));

        Assert.Equal((0.12, 0.1, 0.1), (atStart.Levy, inWinter.Levy, Statutes.Default.For(2025).Levy));
        Assert.Equal((0.12, 0.1), (Statutes.Default.On(new(2025, 1, 5)).Levy, Statutes.Default.On(new(2025, 1, 6)).Levy));
        Assert.Equal([new DateOnly(2025, 1, 6)], Statutes.Default.Parameters.DatesOfChange(2024));
    }

    [Fact]
    public void The_year_turns_on_its_first_day()
    {
        Assert.Equal((2025, 2026), (Statutes.Schema.YearOf(new(2026, 4, 5)), Statutes.Schema.YearOf(new(2026, 4, 6))));
        Assert.Equal(0.15, Reformed("""{"levy": {"2026-04-06": 0.15}}""").For(2026).Levy);
        Assert.Contains(
            "from 2024-04-06 to 2031-04-05", Assert.Throws<InputException>(() => Statutes.Default.On(new(2024, 4, 5))).Message);
    }

    [Fact]
    public void A_value_replaces_later_ones_unless_told_not_to()
    {
        var earlier = Adjustment.Parse("""{"levy": [{"date": "2024-09-01", "value": 0.05}]}""");

        Assert.Equal(0.05, Statutes.Default.Adjust(earlier).For(2025).Levy);
        Assert.Equal(0.1, Statutes.Default.Adjust(earlier, new() { Clobber = false }).For(2025).Levy);
        Assert.Equal(0.07, Reformed("""{"levy": {"2024": 0.07}}""").On(new(2025, 2, 1)).Levy);
    }

    [Fact]
    public void An_indexed_value_next_grows_when_the_year_turns() => Assert.Equal(
        [40_000, 41_600, 42_900, 51_000, 52_100, 53_100, 54_200],
        Reformed("""{"higher_from": {"2027-01-01": 50000}}""").ByYear(law => law.HigherFrom));

    [Fact]
    public void A_bound_is_read_on_the_same_day()
    {
        const string Raised = """{"top_levy": {"2026-10-01": 0.3}, "levy": {"DATE": 0.25}}""";

        Assert.Equal(0.25, Reformed(Raised.Replace("DATE", "2026-10-01", StringComparison.Ordinal)).For(2027).Levy);
        Assert.Contains(
            "From 2026-09-30: 0.25 is above top_levy", Refusal(Raised.Replace("DATE", "2026-09-30", StringComparison.Ordinal)));

        var dip = Statutes.Default.Parameters.BeginTransaction()
            .Adjust(Adjustment.Parse("""{"top_levy": {"2026-10-01": 0.01, "2026-11-01": 0.2}}"""));
        Assert.Equal(["levy"], Assert.Throws<ParameterException>(dip.Commit).Parameters);
    }

    [Theory]
    [InlineData("""{"levy": {"2026-02-30": 0}}""", "a day of the calendar")]
    [InlineData("""{"levy": {"1/10/2026": 0}}""", "YYYY-MM-DD")]
    [InlineData("""{"levy": {"2031-04-06": 0}}""", "to 2031-04-05")]
    [InlineData("""{"levy": {"2026-10-01": null}}""", "Only a year's value can be null")]
    [InlineData("""{"levy": [{"year": 2026, "date": "2026-10-01", "value": 0}]}""", "not both")]
    public void A_faulty_date_is_refused_with_its_fix(string reform, string part) => Assert.Contains(part, Refusal(reform));
}
