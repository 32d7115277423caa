using System.Globalization;

namespace OgGen.Analysis;

/// <summary>Records sorted into groups. A record is never split, so quantiles are only roughly equal, and may be empty.</summary>
public sealed class Partition
{
    /// <summary>The name of a table's row for all groups together.</summary>
    public const string All = "ALL";

    private const int MostCrossed = 100_000;

    private readonly int[] groups;
    private readonly int[]? order;

    private Partition(int[] groups, int[]? order, IReadOnlyList<string> labels, GroupRow[]? rows = null) =>
        (this.groups, this.order, Labels, Rows) =
            (groups, order, labels, rows ?? [.. labels.Select((label, i) => Row(label, i, 1)), Row(All, 0, labels.Count)]);

    /// <summary>The groups' names, from the lowest.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The rows of a table by these groups.</summary>
    public IReadOnlyList<GroupRow> Rows { get; }

    /// <summary>Groups of equal weight, ranked by income. A record that lands on an edge goes up.</summary>
    /// <param name="income">Each record's income.</param>
    /// <param name="weights">Each one's weight.</param>
    /// <param name="count">The number of groups.</param>
    /// <param name="weight">The variable that the weights come from, which a refusal names.</param>
    public static Partition Quantiles(double[] income, double[] weights, int count, Column? weight = null) =>
        Quantiles(Ranking.OfUnits(income, weights).Naming(weight), count);

    /// <summary>Fourteen groups: deciles, with the bottom one cut by the sign of income and the top one at 95 and 99.</summary>
    public static Partition DetailedDeciles(double[] income, double[] weights) =>
        DetailedDeciles(Ranking.OfUnits(income, weights));

    /// <summary>Bins between ascending edges, each with its lower edge and without its upper one.</summary>
    public static Partition Bins(double[] income, IReadOnlyList<double> edges, IReadOnlyList<string>? labels = null)
    {
        double[] all = [.. edges];
        if (all.Length < 2 || !all.Zip(all.Skip(1), (low, high) => low < high).All(ascends => ascends))
        {
            throw new ArgumentException("Bins need two or more edges, in ascending order.", nameof(edges));
        }

        var groups = new int[income.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var reached = 0;
            foreach (var edge in all)
            {
                reached += edge <= income[i] ? 1 : 0;
            }

            groups[i] = reached < all.Length ? reached - 1 : -1;
        }

        return new(groups, null, labels ?? [.. all.Zip(all.Skip(1), BinName)]);
    }

    /// <summary>A group for each value that occurs.</summary>
    public static Partition Categories(double[] values, CodeNames? names = null)
    {
        double[] distinct = [.. values.Distinct().Order()];
        return new(
            Array.ConvertAll(values, value => Array.BinarySearch(distinct, value)),
            null,
            Array.ConvertAll(distinct, Name),
            [.. distinct.Select((code, i) => new GroupRow([Name(code)], [names?.NameOf(code) ?? Name(code)], [i])),
             Row(All, 0, distinct.Length)]);
    }

    /// <summary>A record's group, from 0, or -1 if it is outside all bins.</summary>
    public int GroupOf(int record) => groups[record];

    /// <summary>A group's records: by rank for quantiles, and otherwise in the order of the data.</summary>
    public int[] Members(int group) =>
        [.. (order ?? Enumerable.Range(0, groups.Length)).Where(record => groups[record] == group)];

    /// <summary>Each group's total of a value, times a weight if weights are given.</summary>
    public double[] Sum(ReadOnlySpan<double> values, ReadOnlySpan<double> weights = default)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, groups.Length);
        var sums = new double[Labels.Count];
        for (var i = 0; i < values.Length; i++)
        {
            if (groups[i] >= 0 && !double.IsNaN(values[i]))
            {
                sums[groups[i]] += weights.IsEmpty ? values[i] : values[i] * weights[i];
            }
        }

        return sums;
    }

    internal static Partition Whole(int count) => new(new int[count], null, [All], [Row(All, 0, 1)]);

    internal static Partition Quantiles(Ranking ranking, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var labels = new string[count];
        for (var k = 0; k < count; k++)
        {
            labels[k] = $"{Name(Math.Round(100.0 * k / count, 4))}-{Name(Math.Round(100.0 * (k + 1) / count, 4))}";
        }

        return new(ranking.Cut(ranking.QuantileEdges(count)), ranking.Order, labels);
    }

    internal static Partition DetailedDeciles(Ranking ranking)
    {
        const int Top = 11;
        string[] labels =
        [
            "0-10n", "0-10z", "0-10p", "10-20", "20-30", "30-40", "40-50", "50-60", "60-70", "70-80", "80-90", "90-95",
            "95-99", "Top 1%",
        ];
        GroupRow[] own = [.. labels.Select((label, i) => Row(label, i, 1))];
        return new(
            ranking.Cut(ranking.DetailedDecileEdges()),
            ranking.Order,
            labels,
            [.. own[..Top], Row("90-100", Top, 3), Row(All, 0, labels.Length), .. own[Top..]]);
    }

    internal static Partition QuintilesAndTop(Ranking ranking)
    {
        string[] labels = ["0-20", "20-40", "40-60", "60-80", "80-90", "90-95", "95-99", "Top 1%"];
        var percentiles = ranking.QuantileEdges(100);
        return new(
            ranking.Cut([.. ranking.QuantileEdges(5), percentiles[89], percentiles[94], percentiles[98]]),
            ranking.Order,
            labels,
            [
                .. labels[..4].Select((label, i) => Row(label, i, 1)), Row("80-100", 4, 4), Row(All, 0, labels.Length),
                Row("Top 10%", 5, 3), Row("Top 5%", 6, 2), Row("Top 1%", 7, 1),
            ]);
    }

    internal Partition Cross(Partition inner)
    {
        var width = inner.Labels.Count;
        if ((long)Rows.Count * inner.Rows.Count > MostCrossed)
        {
            throw new InputException($"The two groupings make more than {MostCrossed:N0} rows. Choose one with fewer values.");
        }

        return new(
            [.. groups.Zip(inner.groups, (outer, own) => outer < 0 || own < 0 ? -1 : (outer * width) + own)],
            null,
            [.. Labels.SelectMany(_ => inner.Labels, (outer, own) => $"{outer}, {own}")],
            [
                .. Rows.SelectMany(_ => inner.Rows, (outer, own) => new GroupRow(
                    [.. outer.Labels, .. own.Labels],
                    [.. outer.Names, .. own.Names],
                    [.. outer.Groups.SelectMany(_ => own.Groups, (first, second) => (first * width) + second)])),
            ]);
    }

    private static GroupRow Row(string label, int first, int count) => new([label], [label], [.. Enumerable.Range(first, count)]);

    private static string BinName(double low, double high) =>
        double.IsInfinity(low) ? $"under {Name(high)}"
        : double.IsInfinity(high) ? $"{Name(low)} and over"
        : $"{Name(low)} to {Name(high)}";

    private static string Name(double value) => value.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A table's row, which adds up some groups.</summary>
/// <param name="Labels">What it is called in each way of dividing the records, with codes as numbers.</param>
/// <param name="Names">The same, with codes by name.</param>
/// <param name="Groups">The groups.</param>
public sealed record GroupRow(IReadOnlyList<string> Labels, IReadOnlyList<string> Names, IReadOnlyList<int> Groups)
{
    /// <summary>Whether it is the row for all groups together.</summary>
    public bool IsAll => Labels.All(label => label == Partition.All);
}
