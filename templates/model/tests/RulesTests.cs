using OgGen;
using OgGen.Analysis;

namespace MyModel.Tests;

public class RulesTests
{
    [Theory]
    [InlineData(2025, 8_000, 0)]
    [InlineData(2025, 30_000, 3_600)]
    [InlineData(2026, 30_000, 3_552)]
    public void IncomeAboveTheIndexedAllowanceIsTaxed(int year, double income, double tax)
    {
        var law = Declaration.Model.CurrentLaw.For(year).Values<Law>();
        var household = new Household { Income = income };

        Rules.IncomeTax(law, ref household);

        Assert.Equal(tax, household.Tax, precision: 6);
    }

    [Fact]
    public void AHigherRateRaisesRevenueInProportion()
    {
        var study = new Study(Declaration.Model);
        var reformed = study.Apply(Adjustment.Parse("""{"rate": {"2026": 0.22}}"""));
        var year = study.Score(reformed, new YearRange(2026)).Years[0];

        Assert.Equal(0.1, year.Change.Revenue / year.Baseline.Outcomes[0], precision: 9);
    }
}
