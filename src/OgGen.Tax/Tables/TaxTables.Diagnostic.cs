using System.Globalization;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

public static partial class TaxTables
{
    private static readonly DiagnosticRow[] DiagnosticRows =
    [
        new("Returns (#m)", Weight, Filers: _ => true),
        new("AGI ($b)", Agi),
        new("Itemizers (#m)", ItemizedDeductions, Filers: value => value > 0),
        new("Itemized Deduction ($b)", ItemizedDeductions, OnlyPositive: true),
        new("Standard Deduction Filers (#m)", StandardDeduction, Filers: value => value > 0),
        new("Standard Deduction ($b)", StandardDeduction, OnlyPositive: true),
        new("Personal Exemption ($b)", Exemptions),
        new("Taxable Income ($b)", TaxableIncome),
        new("Regular Tax ($b)", RegularTax),
        new("AMT Income ($b)", AmtIncome),
        new("AMT Liability ($b)", AlternativeMinimumTax),
        new("AMT Filers (#m)", AlternativeMinimumTax, Filers: value => value > 0),
        new("Tax before Credits ($b)", TaxBeforeCredits),
        new("Refundable Credits ($b)", RefundableCredits),
        new("Nonrefundable Credits ($b)", NonrefundableCredits),
        new("Reform Surtaxes ($b)", Surtaxes),
        new("Other Taxes ($b)", OtherTaxes),
        new("Ind Income Tax ($b)", IncomeTax),
        new("Payroll Taxes ($b)", PayrollTax),
        new("Combined Liability ($b)", CombinedTax),
        new("With Income Tax <= 0 (#m)", IncomeTax, Filers: value => value <= 0),
        new("With Combined Tax <= 0 (#m)", CombinedTax, Filers: value => value <= 0),
        new("UBI Benefits ($b)", BasicIncome),
        new("Total Benefits, Consumption Value ($b)", BenefitValue),
        new("Total Benefits Cost ($b)", BenefitCost),
    ];

    /// <summary>
    /// National totals, with a column for each year from the calculator's. Millions are rounded to 2 decimals, billions to 3.
    /// </summary>
    /// <param name="calculator">The first year. Its options carry the cancellation token.</param>
    /// <param name="years">The number of years.</param>
    /// <param name="progress">Is told the fraction of the years that are done.</param>
    /// <exception cref="InputException">The policy or the data do not cover the last year.</exception>
    public static Table DiagnosticTable(this Calculator calculator, int years = 1, IProgress<double>? progress = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(years);
        calculator.Data.RequireYear(calculator.Year + years - 1);
        _ = calculator.Policy.For(calculator.Year + years - 1);
        return Diagnostic(Years());

        IEnumerable<(int, Records)> Years()
        {
            var current = calculator;
            for (var done = 0; done < years; done++)
            {
                current = current.AdvanceTo(calculator.Year + done);
                yield return (current.Year, current.Calculate(DiagnosticRows.Select(row => row.Variable)));
                progress?.Report((done + 1.0) / years);
            }
        }
    }

    /// <summary>The diagnostic table of plain tables, one a year, that have a row for each unit.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column.</exception>
    public static Table Diagnostic(IEnumerable<(int Year, Table Results)> years) =>
        Diagnostic(
            years.Select(year => (year.Year, TableParts.ToRecords(year.Results, DiagnosticRows.Select(row => row.Variable)))));

    /// <summary>The diagnostic table of results that are already calculated.</summary>
    public static Table Diagnostic(IEnumerable<(int Year, Records Results)> years) => new(
    [
        new TableColumn("total", Array.ConvertAll(DiagnosticRows, row => row.Label)) { Label = "Total" },
        .. years.Select(
            year => new TableColumn(year.Year.ToString(CultureInfo.InvariantCulture), Totals(year.Results)) { Decimals = 3 }),
    ]);

    private static double[] Totals(Records results)
    {
        var sums = results.Sum(DiagnosticRows.Length, (tile, sums) =>
        {
            for (var row = 0; row < sums.Length; row++)
            {
                sums[row] += DiagnosticRows[row].Total(tile);
            }
        });
        return [.. DiagnosticRows.Zip(sums, (row, sum) => row.Scale(sum))];
    }

    /// <summary>
    /// The weighted total of a variable or, given <paramref name="Filers"/>, the number of units whose value passes it.
    /// </summary>
    private sealed record DiagnosticRow(
        string Label, Column Variable, Func<double, bool>? Filers = null, bool OnlyPositive = false)
    {
        public double Total(Tile tile)
        {
            if (Filers is null && !OnlyPositive)
            {
                return tile.Dot(Weight, Variable);
            }

            var values = tile[Variable];
            Span<double> terms = stackalloc double[values.Length];
            for (var i = 0; i < terms.Length; i++)
            {
                terms[i] = Filers is null ? Math.Max(values[i], 0) : Filers(values[i]) ? 1 : 0;
            }

            return tile.Dot(Weight, terms);
        }

        public double Scale(double sum) =>
            Filers is null ? Math.Round(sum * TableParts.PerBillion, 3) : Math.Round(sum * TableParts.PerMillion, 2);
    }
}
