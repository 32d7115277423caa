using OgGen.Data;
using static OgGen.Tax.Records.Columns;
using static OgGen.Tax.TableParts;

namespace OgGen.Tax;

/// <summary>
/// Tables of who pays what. The first column names the rows. Except in the diagnostic table, numbers are not rounded, and
/// each column says how many decimals to show.
/// </summary>
public static partial class TaxTables
{
    // A column that names a count also has, before it, the number of units for which it is positive.
    private static readonly (Column Variable, string Label, (string Name, string Label)? Count)[] Totalled =
    [
        (Agi, "AGI", null),
        (StandardDeduction, "Standard Deduction", ("count_StandardDed", "Number of Returns Claiming Standard Deduction")),
        (ItemizedDeductions, "Itemized Deduction", ("count_ItemDed", "Number of Returns Itemizing")),
        (Exemptions, "Personal Exemption", null),
        (TaxableIncome, "Taxable Income", null),
        (RegularTax, "Regular Tax", null),
        (AmtIncome, "AMTI", null),
        (AlternativeMinimumTax, "AMT", ("count_AMT", "Number of Returns with AMT")),
        (TaxBeforeCredits, "Tax before Credits", null),
        (NonrefundableCredits, "Non-refundable Credits", null),
        (OtherTaxes, "Other Taxes", null),
        (RefundableCredits, "Refundable Credits", null),
        (IncomeTax, "Individual Income Tax Liabilities", null),
        (PayrollTax, "Payroll Tax Liabilities", null),
        (CombinedTax, "Combined Payroll and Individual Income Tax Liabilities", null),
        .. Transfers.Select(transfer => (transfer.Variable, transfer.Label, default((string, string)?))),
        (ExpandedIncome, "Expanded Income", null),
        (AfterTaxIncome, "After-Tax Expanded Income", null),
    ];

    /// <summary>The variables from which the distribution, difference and diagnostic tables are made.</summary>
    public static IReadOnlyList<Column> DistributionVariables => field ??= [.. TotalledVariables, Weight, People, Surtaxes];

    private static Column[] TotalledVariables => Array.ConvertAll(Totalled, column => column.Variable);

    /// <summary>Returns, income, deductions, credits, taxes and benefits, totalled by group.</summary>
    public static Table DistributionTable(this Calculator calculator, TableOptions? options = null)
    {
        options ??= new();
        return Distribution(calculator.Calculate([.. TotalledVariables, .. options.Variables]), options);
    }

    /// <summary>The distribution table of each side. Both are grouped by the baseline's incomes.</summary>
    public static (Table Baseline, Table Reform) DistributionTables(this Comparison sides, TableOptions? options = null)
    {
        options ??= new();
        var (baseline, reform) = sides.Calculate(options, TotalledVariables);
        RequireAlike(baseline, reform, options);
        var units = new GroupedUnits(baseline, options);
        return (Distribution(units, baseline, options), Distribution(units.WeighedAs(reform), reform, options));
    }

    /// <summary>The distribution table of results that are already calculated.</summary>
    /// <param name="results">The units, with <see cref="DistributionVariables"/>.</param>
    /// <param name="options">Which units, and which rows.</param>
    /// <param name="baseline">The same units with the values by which to choose and group them, if not their own.</param>
    public static Table Distribution(Records results, TableOptions? options = null, Records? baseline = null)
    {
        options ??= new();
        RequireAlike(baseline ?? results, results, options);
        return Distribution(new GroupedUnits(baseline ?? results, options).WeighedAs(results), results, options);
    }

    /// <summary>The distribution table of a plain table that has a row for each unit, such as a saved dump.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column.</exception>
    public static Table Distribution(Table results, TableOptions? options = null) =>
        Distribution(ToRecords(results, [.. TotalledVariables, .. (options ?? new()).Variables]), options);

    private static Table Distribution(GroupedUnits units, Records results, TableOptions options)
    {
        List<TableColumn> columns = [RowNames(units), Counted("count", "Number of Returns", units.Count())];
        foreach (var (variable, label, count) in Totalled)
        {
            if (count is var (name, countLabel))
            {
                var values = units.Read(results, variable);
                columns.Add(Counted(name, countLabel, units.Count(unit => values[unit] > 0)));
            }

            var totals = units.Total(results, variable);
            columns.Add(options.Scaled ? Billions(variable.Name, label, totals) : Shown(variable.Name, label, totals, 0));
        }

        return new Table(columns);

        TableColumn Counted(string name, string label, double[] counts) =>
            options.Scaled ? Millions(name, label, counts) : Shown(name, label, counts, 0);
    }
}
