using System.Runtime.CompilerServices;
using OgGen.Tax.Rules;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Measures marginal rates on a tile, by calculating it with and without a step in one input.</summary>
internal sealed class RateProbe
{
    private readonly BoundModel model;
    private readonly MarginalRateOptions options;
    private readonly (Column Column, double Amount)[] changes;
    private readonly Column[] changed;
    private readonly bool countsEmployerTax;
    private readonly (double Maximum, double Resumes, double Taxed, double Untaxed) employerShare;

    public RateProbe(Calculator calculator, MarginalRateOptions options)
    {
        if (!double.IsFinite(options.Step) || options.Step == 0)
        {
            throw new InputException("The step of a marginal rate must be a number other than zero.");
        }

        (model, this.options) = (calculator.Model, options);
        changes = [.. Changes(options.Variable, calculator.Consumption).Select(change => (change.Column, change.Share * options.Step))];
        changed = [.. changes.Select(change => change.Column)];
        countsEmployerTax = options.FullCompensation && (options.Variable == TaxpayerWages || options.Variable == SpouseWages);

        // As in Tax-Calculator, the employer's rate is taken to be half of the total.
        var law = calculator.Law;
        employerShare = (
            law.OasdiTaxableMaximum,
            law.OasdiResumeThreshold,
            0.5 * (Payroll.OasdiRate(law) + law.MedicareEmployerRate + law.MedicareEmployeeRate),
            0.5 * Payroll.MedicareRate(law));
    }

    /// <summary>The inputs that move when a variable gains a dollar, and by how much: itself, its totals, then spending.</summary>
    public static IEnumerable<(Column Column, double Share)> Changes(Column variable, in ConsumptionValues consumption)
    {
        if (!MarginalRateOptions.Variables.Contains(variable))
        {
            throw new InputException(
                $"There is no marginal rate on {variable}. Choose one of {string.Join(", ", MarginalRateOptions.Variables)}.");
        }

        Column[] totals = variable == TaxpayerWages || variable == SpouseWages ? [Wages]
            : variable == TaxpayerBusinessIncome ? [BusinessIncome]
            : variable == QualifiedDividends ? [Dividends]
            : variable == PassThroughIncome ? [ScheduleEIncome]
            : variable == TaxpayerPartnershipEarnings ? [PassThroughIncome, ScheduleEIncome]
            : [];
        return [(variable, 1), .. totals.Select(total => (total, 1.0)), .. consumption.Propensities.Where(item => item.Share != 0)];
    }

    /// <summary>Fills in the rates, and leaves the tile with its own inputs and their results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Tile tile, Span<double> payroll, Span<double> income, Span<double> combined)
    {
        using (new SavedColumns(tile, changed))
        {
            foreach (var (column, amount) in changes)
            {
                foreach (ref var value in tile[column])
                {
                    value += amount;
                }
            }

            model.Run(tile);
            tile[PayrollTax].CopyTo(payroll);
            tile[IncomeTax].CopyTo(income);
        }

        model.Run(tile);
        ReadOnlySpan<double> payrollBefore = tile[PayrollTax], incomeBefore = tile[IncomeTax];
        ReadOnlySpan<double> amounts = tile[options.Variable], statuses = tile[Records.Columns.FilingStatus];
        var needsSpouse = options.Variable == SpouseWages;
        for (var i = 0; i < tile.Count; i++)
        {
            var dollars = needsSpouse && statuses[i] != (int)FilingStatus.Joint
                ? double.NaN
                : options.Step * (1 + (countsEmployerTax ? EmployerRate(amounts[i]) : 0));
            combined[i] = (payroll[i] + income[i] - (payrollBefore[i] + incomeBefore[i])) / dollars;
            payroll[i] = (payroll[i] - payrollBefore[i]) / dollars;
            income[i] = (income[i] - incomeBefore[i]) / dollars;
        }
    }

    /// <summary>The employer's tax on a further dollar of these wages.</summary>
    public double EmployerRate(double wages) =>
        wages < employerShare.Maximum || wages >= employerShare.Resumes ? employerShare.Taxed : employerShare.Untaxed;
}
