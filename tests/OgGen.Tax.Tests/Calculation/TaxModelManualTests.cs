namespace OgGen.Tax.Tests;

/// <summary>The examples of docs/tax-model.md.</summary>
public sealed class TaxModelManualTests
{
    [Fact]
    public void The_examples_agree_with_each_other()
    {
        var reformed = Policy.Default.Adjust(Reform.Parse("""{"II_rt7": {"2026": 0.396}}"""));
        var score = Scoring.Score(Policy.Default, reformed, TaxData.Cps);
        var tenYears = score.TotalChange.CombinedTax;

        var calculator = new Calculator(reformed, TaxData.Cps, 2026);
        var revenue = calculator.WeightedTotal(Records.Columns.IncomeTax);
        var firstUnitsAgi = calculator.Results.Agi[0];
        var richer = calculator.WithInputs(units => units.TaxableInterest[0] += 1_000);
        var nextYear = calculator.AdvanceTo(2027);

        var sides = Comparison.Create(Policy.Default, reformed, TaxData.Cps, 2026);
        var response = sides.Respond(new Elasticities { Substitution = 0.25, Income = -0.1 });
        var respondedRevenue = response.Comparison.Reform.WeightedTotal(Records.Columns.IncomeTax);

        Assert.True(tenYears > 10 * score.Years[0].Change.CombinedTax);
        Assert.Equal(score.Years[0].Reform.IncomeTax, revenue);
        Assert.Equal(score.Years[1].Reform.IncomeTax, nextYear.WeightedTotal(Records.Columns.IncomeTax));
        Assert.Equal(firstUnitsAgi + 1_000, richer.Calculate(Records.Columns.Agi).Agi[0], 6);
        Assert.InRange(respondedRevenue, score.Years[0].Baseline.IncomeTax, revenue - 1e9);
    }
}
