using HousingBenefit;

namespace OgGen.Samples.Tests;

public class HousingBenefitTests
{
    [Theory]
    [InlineData(Area.Rural, 1, 0, 400, 350, 500, 350)] // Income within needs: all the rent.
    [InlineData(Area.Town, 2, 1, 1500, 700, 2000, 477.5)] // 550 * 1.25 - 0.6 * (1500 - 1150)
    [InlineData(Area.City, 1, 3, 1400, 1350, 0, 1080)] // 800 * 1.5 - 0.6 * (1400 - 1200)
    [InlineData(Area.City, 2, 0, 3200, 950, 8000, 0)] // Tapered away.
    [InlineData(Area.Town, 1, 0, 300, 500, 40000, 0)] // Too much saved.
    public void A_household_gets_what_the_rules_say(
        Area area, int adults, int children, double income, double rent, double savings, double benefit)
    {
        var households = new Households(1);
        households[0] =
            new Household { Area = area, Adults = adults, Children = children, Income = income, Rent = rent, Savings = savings };

        Benefit.ApplyCalculate(Policy.Default.For(2026), households);

        Assert.Equal(benefit, households.Benefit[0], 1e-9);
    }

    [Fact]
    public void The_program_costs_the_reform_from_its_year_on()
    {
        var output = Processes.Dotnet(
            Repository.File("samples/HousingBenefit"), typeof(Benefit)
                .Assembly.Location, "score", "reform.json", "--years", "2026-2027");

        // 12 * (1200 * 350 + 900 * 477.5 + 1500 * 1080 + 1100 * 180), then with 512.5, 1250 and 230.
        Assert.StartsWith("Revenue, in thousands of pounds", output, StringComparison.Ordinal);
        Assert.Matches(
            @"\n2026 +-32,013\.0 +-32,013\.0 +0\.0 +0\.0\n2027 +-32,013\.0 +-36,111\.0 +\+4,098\.0 +-4,098\.0\n", output);
    }

    [Fact]
    public void A_model_without_incomes_has_tables_by_its_own_codes_and_is_told_what_others_need()
    {
        Assert.Matches(@"\nCity +2,200 +19,440\.000\n", ModelProgram.Run(Declaration.Model, "table", "--by", "area"));
        Assert.Contains("DisposableIncome", ModelProgram.Refusal(Declaration.Model, "table", "poverty"));
    }
}
