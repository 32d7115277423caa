using System.Globalization;
using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>
/// The weight of each unit in each year: columns <c>WT2014</c>, <c>WT2015</c> and so on, matched to units by position.
/// </summary>
public sealed class SampleWeights
{
    /// <summary>The scale of the CPS and PUF weights, whose cells count hundredths of a unit.</summary>
    public const double Hundredths = 0.01;

    private readonly Dictionary<int, ColumnSource> cells;
    private readonly double scale;

    internal SampleWeights(string name, int count, Dictionary<int, ColumnSource> cells, double scale)
    {
        (Name, Count, this.cells, this.scale) = (name, count, cells, scale);
        (FirstYear, LastYear) = (int.MaxValue, int.MinValue);
        foreach (var year in cells.Keys)
        {
            (FirstYear, LastYear) = (Math.Min(FirstYear, year), Math.Max(LastYear, year));
        }
    }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The first year that has a column.</summary>
    public int FirstYear { get; }

    /// <summary>The last year that has a column.</summary>
    public int LastYear { get; }

    internal string Name { get; }

    /// <summary>Reads a CSV, gzipped CSV or Parquet file. A weight is its cell times <paramref name="scale"/>.</summary>
    public static SampleWeights Load(string path, double scale = Hundredths, ReadOptions? options = null)
    {
        using var reader = TableReader.Open(path, options);
        return Read(reader, scale);
    }

    /// <summary>Reads a table in memory. A weight is its cell times <paramref name="scale"/>.</summary>
    public static SampleWeights FromTable(Table table, double scale = Hundredths)
    {
        using var reader = TableReader.Open(table, "the table of weights");
        return Read(reader, scale);
    }

    internal static int? YearOf(string column) =>
        column.Length == 6 && column.StartsWith("WT", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(column.AsSpan(2), NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            ? year
            : null;

    /// <summary>A year's weights for all rows or, scaled up to the same population, for the rows at some positions.</summary>
    internal ColumnSource For(int year, int[]? positions)
    {
        var column = cells.GetValueOrDefault(year)
            ?? throw new InputException(
                Invariant($"The weights of {Name} have no column WT{year}. Add one, or choose another year."));
        if (positions is null)
        {
            return new ScaledColumn(column, scale);
        }

        var all = new double[Count];
        column.Read(0, all);
        var chosen = Array.ConvertAll(positions, position => all[position]);
        var blowUp = chosen.Length == Count || chosen.Length == 0 ? 1 : all.Sum() / chosen.Sum();
        return double.IsFinite(blowUp)
            ? new ArrayColumn(Array.ConvertAll(chosen, cell => cell * blowUp * scale))
            : throw new InputException(Invariant(
                $"The sampled units have no weight in column WT{year} of {Name}, so they cannot stand for the population."));
    }

    private static SampleWeights Read(TableReader reader, double scale)
    {
        if (!double.IsFinite(scale) || scale <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be a positive number.");
        }

        var columns = reader.Columns.Index().Where(column => YearOf(column.Item) is not null)
            .DistinctBy(column => YearOf(column.Item)).ToArray();
        if (columns.Length == 0)
        {
            throw new InputException($"{reader.Name}: There are no weights. Name each year's column like WT2026.");
        }

        var values = reader.ReadNumbers([.. columns.Select(column => column.Index)]);
        var cells = columns.Zip(values).ToDictionary(
            pair => YearOf(pair.First.Item)!.Value, ColumnSource (pair) => new ArrayColumn(pair.Second));
        return new SampleWeights(reader.Name, values[0].Length, cells, scale);
    }
}
