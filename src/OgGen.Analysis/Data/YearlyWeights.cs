using System.Globalization;
using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>Each record's weight in each year: columns <c>WT2026</c>, <c>WT2027</c> and so on, matched by position.</summary>
public sealed class YearlyWeights
{
    private readonly Dictionary<int, ColumnSource> cells = [];
    private readonly double scale;

    /// <summary>Takes those of some columns that are named for a year. A weight is its cell times the scale.</summary>
    /// <exception cref="InputException">There are none.</exception>
    public YearlyWeights(string name, int count, IEnumerable<KeyValuePair<string, ColumnSource>> columns, double scale = 1)
    {
        if (!double.IsFinite(scale) || scale <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be a positive number.");
        }

        (Name, Count, this.scale, FirstYear, LastYear) = (name, count, scale, int.MaxValue, int.MinValue);
        foreach (var (column, source) in columns)
        {
            if (YearOf(column) is { } year && cells.TryAdd(year, source))
            {
                (FirstYear, LastYear) = (Math.Min(FirstYear, year), Math.Max(LastYear, year));
            }
        }

        if (cells.Count == 0)
        {
            throw new InputException($"{name}: There are no weights. Name each year's column like WT2026.");
        }
    }

    /// <summary>What messages call them.</summary>
    public string Name { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The first year that has a column.</summary>
    public int FirstYear { get; }

    /// <summary>The last year that has a column.</summary>
    public int LastYear { get; }

    /// <summary>Reads a table. A weight is its cell times <paramref name="scale"/>.</summary>
    /// <exception cref="InputException">It has no weights, or a cell is not a number.</exception>
    public static YearlyWeights Read(TableReader reader, double scale = 1)
    {
        var columns = reader.Columns.Index().Where(column => YearOf(column.Item) is not null).ToArray();
        var values = columns.Length > 0 ? reader.ReadNumbers([.. columns.Select(column => column.Index)]) : [];
        return new(
            reader.Name,
            values is [var first, ..] ? first.Length : 0,
            columns.Zip(values, (column, cells) => KeyValuePair.Create(column.Item, ColumnSources.Of(cells))),
            scale);
    }

    /// <summary>A year's weights for all rows or, scaled up to the same population, for the rows at some positions.</summary>
    /// <exception cref="InputException">There is no such year, or those rows have no weight in it.</exception>
    public ColumnSource For(int year, int[]? positions = null)
    {
        var column = cells.GetValueOrDefault(year) ?? throw new InputException(
            Invariant($"The weights of {Name} have no column WT{year}. Add one, or choose another year."));
        return (positions is null ? column : Sample(column, Count, positions))?.Times(scale) ?? throw new InputException(
            Invariant(
                $"The sampled units have no weight in column WT{year} of {Name}, so they cannot stand for the population."));
    }

    /// <returns>Null if the sample has no weight.</returns>
    internal static ColumnSource? Sample(ColumnSource weights, int count, int[] positions)
    {
        var all = weights.ToArray(count);
        var chosen = Array.ConvertAll(positions, position => all[position]);
        var blowUp = chosen.Length == count || chosen.Length == 0 ? 1 : all.Sum() / chosen.Sum();
        return double.IsFinite(blowUp) ? ColumnSources.Of(Numbers.Scale(chosen, blowUp)) : null;
    }

    /// <summary>The year of a column named like <c>WT2026</c>, or null.</summary>
    public static int? YearOf(string column) =>
        column.Length == 6 && column.StartsWith("WT", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(column.AsSpan(2), NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            ? year
            : null;
}
