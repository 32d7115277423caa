using System.Globalization;
using System.Text;
using OgGen.Tax;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Charts.Tc;

/// <summary>The text of a <c>.tables</c> file, which scripts read by position.</summary>
internal static class TcTables
{
    public const string WithoutWeights = "No tables because sum of weights is not positive\n";

    public static readonly Column[] Taxes = [IncomeTax, PayrollTax, LumpSumTax, CombinedTax];

    public static string Text(Comparison sides)
    {
        var (baseline, reform) = (sides.Baseline.Calculate([ExpandedIncome, .. Taxes]), sides.Reform.Calculate(Taxes));
        var (income, weights) = (baseline.Read(ExpandedIncome), baseline.Read(Weight));
        var deciles = UnitGroups.Quantiles(income, weights, 10);
        double[][] shared = [deciles.Sum(weights), deciles.Sum(income, weights)];
        var (before, after) = (Totals(baseline), Totals(reform));
        var change = after.Zip(before, (a, b) => a.Zip(b, (x, y) => x - y).ToArray());
        return $"{Text("Reform Totals", sides.Year, [.. shared, .. after])}\n"
            + $"{Text("Differences", sides.Year, [.. shared, .. change])}";

        double[][] Totals(Records side)
        {
            var values = GC.AllocateUninitializedArray<double>(side.Count);
            return Array.ConvertAll(Taxes, tax =>
            {
                side.Read(tax, 0, values);
                return deciles.Sum(values, weights);
            });
        }
    }

    /// <summary>
    /// Rounds a value that is exactly half way to the even digit, as Python prints it. .NET would round it away from zero.
    /// </summary>
    public static double SettleTie(double value, int decimals) =>
        double.IsOddInteger(Math.ScaleB(value, decimals + 1)) ? Math.Round(value, decimals) : value;

    private static string Text(string subject, int year, double[][] columns)
    {
        var text = new StringBuilder()
            .Append(CultureInfo.InvariantCulture, $"Weighted Tax {subject} by Baseline Expanded-Income Decile for {year}\n")
            .Append("    Returns    ExpInc    IncTax    PayTax     LSTax    AllTax\n")
            .Append("       (#m)      ($b)      ($b)      ($b)      ($b)      ($b)\n");
        for (var decile = 0; decile < columns[0].Length; decile++)
        {
            AddRow((char)('0' + decile), Array.ConvertAll(columns, column => column[decile]));
        }

        AddRow('A', Array.ConvertAll(columns, column => column.Sum()));
        return text.ToString();

        void AddRow(char name, double[] cells)
        {
            text.Append(CultureInfo.InvariantCulture, $" {name}{SettleTie(cells[0] * 1e-6, 2),9:F2}");
            Array.ForEach(
                cells[1..], dollars => text.Append(CultureInfo.InvariantCulture, $"{SettleTie(dollars * 1e-9, 1),10:F1}"));
            text.Append('\n');
        }
    }
}
