using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class MarginalRateTests
{
    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Rates_match_for_all_nineteen_variables(Cases cases)
    {
        Assert.Equal(19, MarginalRateOptions.Variables.Count);
        foreach (var item in Answers.List(cases.File("analysis/marginal-rates.json")))
        {
            var (calculator, expected) = (Setups.Side(cases, item), Table.Read(cases.File($"analysis/{item["file"]}")));
            var options =
                new MarginalRateOptions { Step = item.Number("step"), FullCompensation = item.Flag("full_compensation") };
            foreach (var (name, rates) in MarginalRateOptions.Variables.SelectMany(
                variable => Named(calculator, options with { Variable = variable })))
            {
                Answers.Near(expected[name].ToArray(), rates, _ => 2e-6, $"{item["file"]}: {name}");
            }
        }
    }

    [ReferenceFact]
    public void Rates_on_the_CPS_match_by_unit_and_on_average()
    {
        var expected = Table.Read(Reference.Answer("cps/analysis/marginal-rates.csv.gz"));
        var means = Table.Read(Reference.Answer("cps/analysis/mean-marginal-rates.csv"));
        var calculator = new Calculator(Policy.Default, TaxData.Cps, 2026);
        var weights = calculator.Inputs.Read(Weight);
        Column[] variables = [.. MarginalRateOptions.Variables.Where(variable => expected.Find($"{variable}_itax") is not null)];
        Assert.Equal(8, variables.Length);
        foreach (var (name, rates) in variables.SelectMany(variable => Named(calculator, new() { Variable = variable })))
        {
            Answers.Near(expected[name].ToArray(), rates.At(Answers.CpsPositions(expected)), _ => 1e-6, name);
            var known = rates.Zip(weights).Where(unit => !double.IsNaN(unit.First)).ToArray();
            Answers.Near(
                means[name, "mean"], known.Sum(unit => unit.First * unit.Second) / known.Sum(unit => unit.Second), 1e-9, name);
        }
    }

    [Fact]
    public void Measuring_leaves_the_calculator_as_it_was()
    {
        var calculator = new Calculator(Policy.Default, Setups.Units(Setups.Worker(50_000)), 2026);
        Assert.Equal(0.253600, calculator.MarginalRates().Combined[0], 6);
        Assert.Equal(0.273, calculator.MarginalRates(new() { FullCompensation = false }).Combined[0], 6);
        Assert.Equal(50_000, calculator.Results.Wages[0]);
        Assert.Equal(0.253600, calculator.MarginalRates().Combined[0], 6);
    }

    [Theory]
    [InlineData("""{"BEN_vet_value": {"2026": 1.5}}""", false)]
    [InlineData("""{"BEN_snap_value": {"2026": 0.9}}""", true)]
    [InlineData("""{"MPC_e19800": {"2026": 0.1}}""", true)]
    public void Consumption_has_a_response_if_spending_follows_income_or_a_benefit_is_discounted(string json, bool hasResponse) =>
        Assert.Equal(hasResponse, Consumption.Default.Adjust(Reform.Parse(json)).For(2026).HasResponse);

    [Fact]
    public void Other_variables_and_a_step_of_zero_are_refused()
    {
        var calculator = new Calculator(Policy.Default, Setups.Units(), 2026);
        var refusal = Assert.Throws<InputException>(() => calculator.MarginalRates(new() { Variable = Wages }));
        Assert.Contains("Choose one of e00200p", refusal.Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => calculator.MarginalRates(new() { Step = 0 }));
    }

    private static (string Name, double[] Rates)[] Named(Calculator calculator, MarginalRateOptions options)
    {
        var (rates, name) = (calculator.MarginalRates(options), options.Variable.Name);
        return [($"{name}_ptax", rates.Payroll), ($"{name}_itax", rates.Income), ($"{name}_combined", rates.Combined)];
    }
}
