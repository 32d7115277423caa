using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class ExactRateTests
{
    [Fact]
    public void On_the_CPS_they_equal_stepped_rates_wherever_the_step_is_straight() =>
        AssertEqualToStepped(new Calculator(Policy.Default, TaxData.Cps, 2026), step: 0.01, mostBent: 0.001, _ => 1e-6);

    // Many of these units sit exactly on a kink or a jump.
    [Theory]
    [InlineData("", 2026, false, 0.01)]
    [InlineData("", 2021, true, -0.01)]
    [InlineData("combined-all.json", 2036, true, 0.01)]
    public void At_a_kink_they_are_those_of_the_side_that_the_step_leads_to(string reform, int year, bool exact, double step)
    {
        var consumption = Assumptions.Load(Cases.Kept.File("analysis/inputs/consumption.json")).Consumption;
        var data = TaxData.Load(Cases.Kept.File("tax-units/units.csv.gz"), year);
        var policy = Policy.Default.With(Cases.Kept.File("tax-units/reforms"), reform);
        var calculator = new Calculator(policy, data, year, new() { Exact = exact, Consumption = consumption });

        // Some incomes are so large that their last bits, divided by a cent, show in a stepped rate.
        var agi = calculator.Results.Read(Agi);
        AssertEqualToStepped(calculator, step, mostBent: 0.05, unit => 1e-6 + (1e-15 * Math.Abs(agi[unit] / step)));
    }

    [Fact]
    public void A_cliff_gives_no_spike_and_is_marked()
    {
        var law = Policy.Default.For(2026);
        var parent =
            Setups.Worker(20_000) with { EitcChildren = EitcChildren.One, TaxableInterest = law.EitcInvestmentIncomeLimit };
        var calculator = new Calculator(
            Setups.Reformed("""{"eitc_claim_prob_scale": {"2026": 9e99}}"""),
            Setups.Units(parent, parent with { TaxableInterest = 9_000 }),
            2026);
        var options = new MarginalRateOptions { Variable = TaxableInterest };

        Assert.True(calculator.MarginalRates(options).Income[0] > 1e5);
        Assert.Equal([0.12, 0.12 + law.EitcPhaseOutRate[EitcChildren.One]], calculator.ExactMarginalRates(options).Income);
        Assert.Equal([true, false], calculator.FindJumps(options));
    }

    [Fact]
    public void A_kink_is_not_a_jump()
    {
        var edge = Policy.Default.For(2026).OasdiTaxableMaximum;
        var calculator = new Calculator(Policy.Default, Setups.Units(Setups.Worker(edge - 0.005), Setups.Worker(edge)), 2026);
        Assert.Equal([0.153, 0.029], calculator.ExactMarginalRates(new() { FullCompensation = false }).Payroll);
        Assert.Equal([false, false], calculator.FindJumps());
    }

    // Half a step gives the rate of a whole one unless a kink or a jump lies within it. That test needs no derivative.
    private static void AssertEqualToStepped(Calculator calculator, double step, double mostBent, Func<int, double> tolerance)
    {
        foreach (var variable in MarginalRateOptions.Variables)
        {
            var options = new MarginalRateOptions { Variable = variable, Step = step };
            var (exact, jumps) = (calculator.ExactMarginalRates(options), calculator.FindJumps(options));
            var (whole, half) = (calculator.MarginalRates(options), calculator.MarginalRates(options with { Step = step / 2 }));
            var bent = 0;
            for (var unit = 0; unit < calculator.Count; unit++)
            {
                if (Gap(whole, half, unit) > tolerance(unit))
                {
                    bent++;
                    Assert.InRange(exact.Combined[unit], -10, 10);
                    Assert.True(
                        jumps[unit] || Math.Abs(whole.Combined[unit]) < 10,
                        $"The jump of unit {unit} in {variable} is not marked.");
                }
                else if (jumps[unit] || Gap(whole, exact, unit) > tolerance(unit)
                    || double.IsNaN(whole.Combined[unit]) != double.IsNaN(exact.Combined[unit]))
                {
                    Assert.Fail($"Unit {unit}, {variable}: "
                        + $"exact {exact.Combined[unit]}, stepped {whole.Combined[unit]}, jump {jumps[unit]}.");
                }
            }

            Assert.InRange(bent, 0, mostBent * calculator.Count);
        }

        static double Gap(MarginalRates one, MarginalRates other, int unit) => Math.Max(
            Math.Abs(one.Combined[unit] - other.Combined[unit]),
            Math.Max(Math.Abs(one.Payroll[unit] - other.Payroll[unit]), Math.Abs(one.Income[unit] - other.Income[unit])));
    }
}
