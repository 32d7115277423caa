using System.Collections.Immutable;
using System.Globalization;
using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>
/// The PUF's yearly corrections to taxable interest: a row named like <c>INT2013</c> for each year, and a column for
/// each value of <c>agi_bin</c>.
/// </summary>
public sealed class InterestRatios
{
    private const string RowPrefix = "INT";

    private readonly Dictionary<int, ImmutableArray<double>> rows;

    private InterestRatios(string name, int bins, Dictionary<int, ImmutableArray<double>> rows) =>
        (Name, Bins, this.rows) = (name, bins, rows);

    /// <summary>The last year that has a row.</summary>
    public int LastYear => rows.Keys.Max();

    internal string Name { get; }

    internal int Bins { get; }

    /// <summary>Reads a CSV, gzipped CSV or Parquet file.</summary>
    public static InterestRatios Load(string path, ReadOptions? options = null)
    {
        using var reader = TableReader.Open(path, (options ?? new()) with { ExpectedColumns = ["agi_bin"] });
        var label = reader.Require("agi_bin");
        var bins = reader.Columns.Skip(label + 1).TakeWhile(name => name.Length > 0).Count();
        var rows = new Dictionary<int, ImmutableArray<double>>();
        while (reader.Read())
        {
            var name = reader.Text(label).Trim();
            if (!name.StartsWith(RowPrefix, StringComparison.OrdinalIgnoreCase)
                || !int.TryParse(name.AsSpan(RowPrefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var year))
            {
                throw reader.Error(label, "A row of ratios must be named for its year, like INT2013.");
            }

            // Tax-Calculator holds the ratios in single precision, and its users' totals depend on that.
            if (!rows.TryAdd(year, [.. Enumerable.Range(label + 1, bins).Select(column => (double)(float)reader.Number(column))]))
            {
                throw reader.Error(label, Invariant($"There is already a row for {year}. Delete one of them."));
            }
        }

        return rows.Count > 0 && bins > 0
            ? new InterestRatios(reader.Name, bins, rows)
            : throw new InputException(
                $"{reader.Name}: There are no ratios. Give a row for each year and a column for each AGI bin.");
    }

    internal InterestCorrection For(int year) => rows.TryGetValue(year, out var ratios)
        ? new InterestCorrection { RatioByAgiBin = ratios }
        : throw new InputException(Invariant($"{Name}: There is no row {RowPrefix}{year}. Add one, or choose an earlier year."));
}
