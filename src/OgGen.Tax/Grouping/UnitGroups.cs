using System.Globalization;

namespace OgGen.Tax;

/// <summary>
/// Filing units sorted into groups. Units are never split, so quantiles are only roughly equal, and may be empty.
/// </summary>
public sealed class UnitGroups
{
    /// <summary>The name of a table's row for all groups together.</summary>
    internal const string All = "ALL";

    private readonly int[] groups;
    private readonly int[]? order;

    private UnitGroups(int[] groups, int[]? order, string[] labels)
    {
        (this.groups, this.order, Labels) = (groups, order, labels);
        Rows = new GroupRow[labels.Length + 1];
        for (var i = 0; i < labels.Length; i++)
        {
            Rows[i] = new GroupRow(labels[i], i, 1);
        }

        Rows[^1] = new GroupRow(All, 0, labels.Length);
    }

    /// <summary>The groups' names, from the lowest.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The number of groups.</summary>
    public int Count => Labels.Count;

    /// <summary>The rows of a table by these groups.</summary>
    internal GroupRow[] Rows { get; private set; }

    /// <summary>Groups of equal weight, ranked by income. A unit that lands on an edge goes up.</summary>
    public static UnitGroups Quantiles(double[] income, double[] weights, int count) =>
        Quantiles(Ranking.OfUnits(income, weights), count);

    /// <summary>Fourteen groups: deciles, with the bottom one cut by the sign of income and the top one at 95 and 99.</summary>
    public static UnitGroups DetailedDeciles(double[] income, double[] weights) =>
        DetailedDeciles(Ranking.OfUnits(income, weights));

    /// <summary>Thirteen bins, from losses to incomes of a million dollars and more.</summary>
    public static UnitGroups StandardBins(double[] income) => Bins(income, IncomeEdges.Standard, IncomeEdges.StandardLabels);

    /// <summary>Bins between ascending edges, each with its lower edge and without its upper one.</summary>
    public static UnitGroups Bins(double[] income, IReadOnlyList<double> edges) =>
        Bins(income, [.. edges], [.. edges.Zip(edges.Skip(1), BinName)]);

    /// <summary>A group for each value that occurs, as for a filing status or a state.</summary>
    public static UnitGroups Categories(double[] values)
    {
        double[] distinct = [.. values.Distinct().Order()];
        return new(
            Array.ConvertAll(values, value => Array.BinarySearch(distinct, value)), null, Array.ConvertAll(distinct, Name));
    }

    /// <summary>A unit's group, from 0, or -1 if it is outside all bins.</summary>
    public int GroupOf(int unit) => groups[unit];

    /// <summary>A group's units: by rank for quantiles, and otherwise in the order of the data.</summary>
    public int[] Members(int group) => [.. (order ?? Enumerable.Range(0, groups.Length)).Where(unit => groups[unit] == group)];

    /// <summary>Each group's total of a value.</summary>
    public double[] Sum(ReadOnlySpan<double> values) => Sum(values, [], weighted: false);

    /// <summary>Each group's total of a value times a weight.</summary>
    public double[] Sum(ReadOnlySpan<double> values, ReadOnlySpan<double> weights) => Sum(values, weights, weighted: true);

    internal static UnitGroups Quantiles(Ranking ranking, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var labels = new string[count];
        for (var k = 0; k < count; k++)
        {
            labels[k] = $"{Name(Math.Round(100.0 * k / count, 4))}-{Name(Math.Round(100.0 * (k + 1) / count, 4))}";
        }

        return new(ranking.Cut(ranking.QuantileEdges(count)), ranking.Order, labels);
    }

    internal static UnitGroups DetailedDeciles(Ranking ranking)
    {
        const int Top = 11;
        string[] labels =
            [
                "0-10n", "0-10z", "0-10p", "10-20", "20-30", "30-40", "40-50", "50-60", "60-70", "70-80", "80-90", "90-95",
                "95-99", "Top 1%",
            ];
        var deciles = new UnitGroups(ranking.Cut(ranking.DetailedDecileEdges()), ranking.Order, labels);
        deciles.Rows = [.. deciles.Rows[..Top], new GroupRow("90-100", Top, 3), deciles.Rows[^1], .. deciles.Rows[Top..^1]];
        return deciles;
    }

    internal static UnitGroups Bins(double[] income, double[] edges, string[] labels)
    {
        if (edges.Length < 2 || !edges.Zip(edges.Skip(1), (low, high) => low < high).All(ascends => ascends))
        {
            throw new ArgumentException("Bins need two or more edges, in ascending order.", nameof(edges));
        }

        var groups = new int[income.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var reached = 0;
            foreach (var edge in edges)
            {
                reached += edge <= income[i] ? 1 : 0;
            }

            groups[i] = reached < edges.Length ? reached - 1 : -1;
        }

        return new(groups, null, labels);
    }

    private static string BinName(double low, double high) =>
        double.IsInfinity(low) ? $"under {Name(high)}"
            : double.IsInfinity(high) ? $"{Name(low)} and over"
            : $"{Name(low)} to {Name(high)}";

    private static string Name(double value) => value.ToString(CultureInfo.InvariantCulture);

    private double[] Sum(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, bool weighted)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, groups.Length);
        var sums = new double[Count];
        for (var i = 0; i < values.Length; i++)
        {
            if (groups[i] >= 0 && !double.IsNaN(values[i]))
            {
                sums[groups[i]] += weighted ? values[i] * weights[i] : values[i];
            }
        }

        return sums;
    }
}

/// <summary>A table's row, which adds up some neighbouring groups.</summary>
internal sealed record GroupRow(string Label, int First, int Count);
