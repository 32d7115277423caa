using OgGen.Data;

namespace OgGen.Tax.Tests;

public sealed class ScenarioTests
{
    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Every_scenario_matches_on_every_path(Cases cases)
    {
        var scenarios = Table.Read(cases.File("tax-units/scenarios.csv"));
        var data = TaxData.Load(Cases.Kept.File("tax-units/units.csv.gz"), 2026);
        Assert.Equal(32, scenarios.RowCount);
        for (var row = 0; row < scenarios.RowCount; row++)
        {
            var name = scenarios["name"].Text(row);
            var policy = Policy.Default.With(cases.File("tax-units"), scenarios["reform"].Text(row), name == "cpi-offset-2032");
            var expected = Table.Read(cases.File($"tax-units/expected/{name}.csv.gz"));
            foreach (var path in Enum.GetValues<KernelPath>())
            {
                var options = new CalculatorOptions { Exact = scenarios["exact"][row] == 1, Run = new() { Path = path } };
                Answers.Units(
                    expected, new Calculator(policy, data, (int)scenarios["year"][row], options).Results, $"{name}, {path}");
            }
        }
    }

    [ReferenceFact]
    public void Published_households_match()
    {
        var folder = Reference.Answer("cps/published");
        foreach (var item in Answers.List(Path.Combine(folder, "households.json")))
        {
            var policy = Policy.Default.With(folder, string.Join('+', item["reforms"].Items()), item.Flag("legacy_cpi_offset"));
            var data = TaxData.Load(Path.Combine(folder, item.Text("units")), item.Whole("year"));
            var results = new Calculator(policy, data, data.Year).Results;
            foreach (var column in Table.Read(Path.Combine(folder, item.Text("expected"))).Columns)
            {
                Answers.Near(
                    column.ToArray(), results.Read(results.Schema[column.Name]), _ => 0.0051, $"{item["name"]}: {column.Name}");
            }
        }
    }

    [Fact]
    public void The_plain_method_calculates_one_household()
    {
        var unit = Setups.Worker(50_000) with { Filers = 1 };
        FederalTax.Calculate(Policy.Default.For(2026), Consumption.Default.For(2026), ref unit);
        Assert.Equal((33_900, 3_820, 7_650), (unit.TaxableIncome, Math.Round(unit.IncomeTax, 6), Math.Round(unit.PayrollTax, 6)));
    }

    [Theory]
    [InlineData(
        """{"ID_prt": {"2026": 0.03}, "ID_crt": {"2026": 0.8}, "ID_ps": {"2026": [1e5, 1e5, 1e5, 1e5, 1e5]}}""",
        "ID_reduction_rate",
        2)]
    [InlineData("""{"CDCC_ps1": {"2026": 100000}}""", "CDCC_ps2 is below CDCC_ps1", 2)]
    [InlineData("""{"CDCC_po1_step_size": {"2026": 0}}""", "CDCC_po1_step_size", 2)]
    [InlineData("""{"CDCC_po2_step_size": {"2026": [0, 0, 0, 0, 0]}}""", "CDCC_po2_step_size", 2)]
    [InlineData("""{"II_em_po_step_size": {"2026": [0, 0, 0, 0, 0]}}""", "II_em_po_step_size", 1)]
    [InlineData("""{"TipIncomeDed_po_step_size": {"2026": 0}}""", "TipIncomeDed_po_step_size", 2)]
    [InlineData("""{"OvertimeIncomeDed_po_step_size": {"2026": 0}}""", "OvertimeIncomeDed_po_step_size", 2)]
    [InlineData("""{"AutoLoanInterestDed_po_step_size": {"2026": 0}}""", "AutoLoanInterestDed_po_step_size", 2)]
    public void A_law_that_cannot_be_applied_names_the_parameter_and_the_unit(string reform, string parameter, int id)
    {
        var rich = Setups.Worker(400_000) with { InterestPaid = 30_000, Tips = 1, OvertimePay = 1, CarLoanInterest = 1 };
        var calculator =
            new Calculator(Setups.Reformed(reform), Setups.Units(Setups.Worker(9_000), rich, rich), 2026, new() { Exact = true });
        var message = Assert.Throws<InputException>(() => calculator.Results).Message;
        Assert.Contains(parameter, message, StringComparison.Ordinal);
        Assert.Contains($"(RECID {id}), in 2026", message, StringComparison.Ordinal);
    }
}
