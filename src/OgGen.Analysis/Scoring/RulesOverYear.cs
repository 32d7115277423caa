using System.Buffers;

namespace OgGen.Analysis;

/// <summary>
/// A law for a whole year. If it changes within the year, a record's result is the mean of those under each stretch's values,
/// weighted by their days.
/// </summary>
internal sealed class RulesOverYear(Legislation law, YearLaw atStart, ModelRecords records, Column[] wanted)
{
    private readonly BoundRules first = new(law.Rules, atStart, records, totalsOnly: true);

    private readonly (BoundRules Rules, double Share)[] later = Array.ConvertAll(
        law.LaterIn(atStart.Year),
        stretch => (new BoundRules(law.Rules, stretch.Values, records, totalsOnly: true), stretch.Share));

    /// <summary>The kernel, if one serves the whole year.</summary>
    public Kernel? Only => later.Length == 0 ? first.Kernel : null;

    /// <summary>Gives a tile the results that are wanted.</summary>
    public void Run(Tile tile)
    {
        first.Run(tile);
        if (later.Length > 0)
        {
            Blend(tile);
        }
    }

    // Only differences are weighted, so a result that no change touches keeps its bits.
    private void Blend(Tile tile)
    {
        var size = 0;
        foreach (var column in wanted)
        {
            size += tile.Holding(column).Length * tile.Count;
        }

        var buffer = ArrayPool<double>.Shared.Rent(3 * size);
        Span<double> start = buffer.AsSpan(0, size), mean = buffer.AsSpan(size, size), now = buffer.AsSpan(2 * size, size);
        Copy(tile, start, toTile: false);
        start.CopyTo(mean);
        foreach (var (rules, share) in later)
        {
            rules.Run(tile);
            Copy(tile, now, toTile: false);
            for (var i = 0; i < size; i++)
            {
                mean[i] += share * (now[i] - start[i]);
            }
        }

        Copy(tile, mean, toTile: true);
        ArrayPool<double>.Shared.Return(buffer);
    }

    private void Copy(Tile tile, Span<double> values, bool toTile)
    {
        foreach (var column in wanted)
        {
            foreach (var part in tile.Holding(column))
            {
                var own = values[..tile.Count];
                (toTile ? own : part[column]).CopyTo(toTile ? part[column] : own);
                values = values[tile.Count..];
            }
        }
    }
}
