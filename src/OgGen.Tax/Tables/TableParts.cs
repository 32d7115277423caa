using OgGen.Data;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>What the tables and graphs have in common: their scales, their columns' forms and their checks.</summary>
internal static class TableParts
{
    public const double PerMillion = 1e-6;
    public const double PerBillion = 1e-9;

    /// <summary>The transfers that both distribution and difference tables show.</summary>
    public static readonly (Column Variable, string Label)[] Transfers =
    [
        (BasicIncome, "Universal Basic Income"),
        (BenefitCost, "Total Cost of Benefits"),
        (BenefitValue, "Consumption Value of Benefits"),
    ];

    public static Column Variable(this TaxMeasure tax) => tax switch
    {
        TaxMeasure.Combined => CombinedTax,
        TaxMeasure.Income => IncomeTax,
        TaxMeasure.Payroll => PayrollTax,
        _ => throw new ArgumentOutOfRangeException(nameof(tax)),
    };

    public static TableColumn RowNames(GroupedUnits units) =>
        new("group", Array.ConvertAll(units.Groups.Rows, row => row.Label)) { Label = "Group" };

    public static TableColumn Millions(string name, string label, double[] counts) =>
        Shown(name, label, Numbers.Scale(counts, PerMillion), 2);

    public static TableColumn Billions(string name, string label, double[] dollars) =>
        Shown(name, label, Numbers.Scale(dollars, PerBillion), 3);

    public static TableColumn Percent(string name, string label, double[] part, double[] whole) =>
        Shown(name, label, Numbers.Per(Numbers.Scale(part, 100), whole), 1);

    public static TableColumn Shown(string name, string label, double[] values, int decimals) =>
        new(name, values) { Label = label, Decimals = decimals };

    public static TableColumn AfterTaxChange(GroupedUnits units, Records baseline, Records reform) => Shown(
        "pc_aftertaxinc",
        "% Change in After-Tax Income",
        Numbers.Combine(units.Total(baseline, AfterTaxIncome), units.Total(reform, AfterTaxIncome), Numbers.PercentChange),
        1);

    /// <summary>Both sides' results, once it is certain that they can be set side by side.</summary>
    public static (Records Baseline, Records Reform) Calculate(
        this Comparison sides, TableOptions options, params Column[] variables)
    {
        sides.RequireSameBenefitValues();
        return (sides.Baseline.Calculate([.. variables, .. options.Variables]), sides.Reform.Calculate(variables));
    }

    /// <summary>Requires the same units on both sides.</summary>
    public static void RequireAlike(Records baseline, Records reform, TableOptions options)
    {
        if (baseline.Count != reform.Count)
        {
            throw new InputException(
                Invariant($"The baseline has {baseline.Count} units and the reform {reform.Count}. Compare the same units."));
        }

        foreach (var variable in options.CountPeople ? [Weight, People] : new[] { Weight })
        {
            var (before, after) = (baseline.Read(variable), reform.Read(variable));
            for (var i = 0; i < before.Length; i++)
            {
                if (Math.Abs(before[i] - after[i]) > 1e-8 + (1e-5 * Math.Abs(after[i])))
                {
                    throw new InputException(
                        Invariant($"Unit {i + 1} has {variable} {before[i]} in the baseline and {after[i]} in the reform. ")
                        + "Compare the same units in the same order.");
                }
            }
        }
    }

    /// <summary>Some columns of a plain table, as records.</summary>
    public static Records ToRecords(Table table, IEnumerable<Column> variables)
    {
        var records = new Records(table.RowCount);
        foreach (var variable in variables)
        {
            var column = table[variable.Name];
            records.Write(variable, 0, column.Type != CellType.Text
                ? column.ToArray()
                : throw new InputException($"The table's column {variable} holds text. It must hold numbers."));
        }

        return records;
    }
}
