using OgGen.Data;
using static OgGen.Tax.Records.Columns;
using static OgGen.Tax.TableParts;

namespace OgGen.Tax;

public static partial class TaxTables
{
    // A change in tax below this, in dollars, is noise from the arithmetic.
    private const double SmallestTaxChange = 0.001;

    /// <summary>By group: how many units pay less and more of a tax, by how much, and the change in after-tax income.</summary>
    public static Table DifferenceTable(this Comparison sides, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null)
    {
        var (baseline, reform) = sides.Calculate(options ?? new(), DifferenceVariables(tax));
        return Difference(baseline, reform, tax, options);
    }

    /// <summary>The difference table of two plain tables that have a row for each unit, in the same order.</summary>
    /// <exception cref="InputException">A variable that the table needs has no column, or the units differ.</exception>
    public static Table Difference(
        Table baseline, Table reform, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null)
    {
        Column[] variables = [.. DifferenceVariables(tax), .. (options ?? new()).Variables];
        return Difference(ToRecords(baseline, variables), ToRecords(reform, variables), tax, options);
    }

    /// <summary>The difference table of results that are already calculated.</summary>
    /// <exception cref="InputException">The two sides do not have the same units.</exception>
    public static Table Difference(
        Records baseline, Records reform, TaxMeasure tax = TaxMeasure.Combined, TableOptions? options = null)
    {
        options ??= new();
        RequireAlike(baseline, reform, options);
        var units = new GroupedUnits(baseline, options);
        var change = units.Change(reform, tax.Variable());
        var (count, total) = (units.Count(), units.Total(change));
        var (cuts, increases) =
            (units.Count(unit => change[unit] < -SmallestTaxChange), units.Count(unit => change[unit] > SmallestTaxChange));
        var overall = total[units.AllRow];
        return new Table(
        [
            RowNames(units),
            Millions("count", "Number of Returns", count),
            Millions("tax_cut", "Number of Returns with Tax Cut", cuts),
            Percent("perc_cut", "Percent with Tax Cut", cuts, count),
            Millions("tax_inc", "Number of Returns with Tax Increase", increases),
            Percent("perc_inc", "Percent with Tax Increase", increases, count),
            Shown("mean", "Average Tax Change", Numbers.Per(total, count), 1),
            Billions("tot_change", "Total Tax Difference", total),
            Shown(
                "share_of_change",
                "Share of Overall Change",
                Array.ConvertAll(total, part => overall == 0 ? 0 : 100 * part / overall),
                1),
            .. Transfers.Select(transfer =>
                Billions(transfer.Variable.Name, transfer.Label, units.Total(units.Change(reform, transfer.Variable)))),
            AfterTaxChange(units, baseline, reform),
        ]);
    }

    private static Column[] DifferenceVariables(TaxMeasure tax) =>
        [tax.Variable(), AfterTaxIncome, .. Transfers.Select(transfer => transfer.Variable)];
}
