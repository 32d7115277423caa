using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class CalculatorTests
{
    private static readonly TaxData Worker = Setups.Units(Setups.Worker(50_000) with { SnapBenefits = 900, Weight = 3 });

    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Totals_match_for_every_kind_of_data(Cases cases)
    {
        foreach (var name in Answers.List(cases.File("analysis/setups.json")).Select(setup => setup.Text("name")))
        {
            var (sides, totals) = (Setups.Load(cases, name), Table.Read(cases.File($"analysis/totals/{name}.csv")));
            Answers.Totals(totals, totals["baseline"], sides.Baseline.Results, $"{name} baseline");
            Answers.Totals(totals, totals["reform"], sides.Reform.Results, $"{name} reform");
        }
    }

    [Fact]
    public void A_repealed_benefit_returns_when_the_repeal_ends()
    {
        var repealed = new Calculator(Setups.Reformed("""{"BEN_snap_repeal": {"2026": true, "2027": false}}"""), Worker, 2026);
        Assert.Equal((0, 0), (repealed.Results.SnapBenefits[0], repealed.Results.BenefitCost[0]));
        var restored = repealed.AdvanceTo(2027).Results;
        Assert.Equal((900, 900), (restored.SnapBenefits[0], restored.BenefitCost[0]));
    }

    [Fact]
    public void Changes_give_a_new_calculator_and_leave_the_old_one()
    {
        var calculator = new Calculator(Policy.Default, Worker, 2026);
        calculator.Inputs.Wages[0] = 1;
        calculator.Results.IncomeTax[0] = 1;
        var richer = calculator.WithInputs(units => units.TaxableInterest[0] += 1_000);
        var dearer = calculator.WithLaw(calculator.Law with { Rate1 = 0.11 });

        Assert.Equal(3 * 3_820, calculator.WeightedTotal(IncomeTax), 6);
        Assert.Equal(3 * 3_940, richer.WeightedTotal(IncomeTax), 6);
        Assert.Equal(3 * 3_944, dearer.WeightedTotal(IncomeTax), 6);
        Assert.Equal(0.10, dearer.AdvanceTo(2027).Law.Rate1);
        Assert.Equal(3, calculator.TotalWeight);
    }

    [Fact]
    public void Static_data_change_only_their_year()
    {
        var later = new Calculator(Policy.Default, Worker, 2026).AdvanceTo(2030).Inputs[0];
        Assert.Equal((2030, 50_000, 3), (later.Year, later.Wages, later.Weight));
    }

    [Fact]
    public void Years_out_of_reach_are_refused()
    {
        var calculator = new Calculator(Policy.Default, Worker, 2026);
        Assert.Contains(
            "cannot go back", Assert.Throws<InputException>(() => calculator.AdvanceTo(2025)).Message, StringComparison.Ordinal);
        Assert.Contains(
            "2036", Assert.Throws<InputException>(() => calculator.AdvanceTo(2037)).Message, StringComparison.Ordinal);
        var early = Assert.Throws<InputException>(() => new Calculator(Policy.Default, TaxData.Cps, 2013));
        Assert.Contains("2014 to 2036", early.Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => new Comparison(calculator, calculator.AdvanceTo(2027)));
    }

    [Fact]
    public void A_cancelled_calculation_stops() => Assert.ThrowsAny<OperationCanceledException>(
        () => new Calculator(Policy.Default, Worker, 2026, new()
        {
            Run = new() { CancellationToken = new(canceled: true) },
        }).Results);
}
