using System.Buffers;

namespace OgGen.Analysis;

/// <summary>
/// A model's rule for one year, which leaves a tile's inputs as it found them so that the next run can share them.
/// </summary>
public sealed class BoundRules
{
    private readonly Lazy<DerivativeKernel> derivative;

    // Most rules change no input, but one may.
    private readonly Column[] overwritten;

    internal BoundRules(ModelRules rules, YearLaw values, ModelRecords records, bool totalsOnly = false)
    {
        Kernel = ((totalsOnly ? rules.BindTotals : null) ?? rules.Bind)(values, records);
        derivative = new(() => rules.Derivative(values, null, records));
        overwritten = [.. Kernel.Writes.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed)];
    }

    internal Kernel Kernel { get; }

    /// <summary>Gives a tile its results.</summary>
    public void Run(Tile tile) => Run(Kernel, tile);

    /// <summary>Gives the outcomes' derivatives in the tile's directions.</summary>
    internal void Differentiate(Tile tile) => Run(derivative.Value, tile);

    private void Run(Kernel chosen, Tile tile)
    {
        if (overwritten.Length == 0)
        {
            chosen.Run(tile);
            return;
        }

        using var inputs = new SavedColumns(tile, overwritten);
        chosen.Run(tile);
    }
}

/// <summary>Some columns of a tile, of its members or of their slopes, which are put back when this is disposed.</summary>
internal readonly ref struct SavedColumns
{
    private readonly Tile tile;
    private readonly Column[] columns;
    private readonly bool ofSlopes;
    private readonly double[] values;

    public SavedColumns(Tile tile, Column[] columns, bool ofSlopes = false)
    {
        var length = 0;
        foreach (var column in columns)
        {
            length += tile.Holding(column).Length * tile.Count;
        }

        (this.tile, this.columns, this.ofSlopes, values) = (tile, columns, ofSlopes, ArrayPool<double>.Shared.Rent(length));
        Copy(back: false);
    }

    public void Dispose()
    {
        Copy(back: true);
        ArrayPool<double>.Shared.Return(values);
    }

    private void Copy(bool back)
    {
        var start = 0;
        foreach (var column in columns)
        {
            foreach (var part in tile.Holding(column))
            {
                Span<double> live = (ofSlopes ? part.Directions : part)[column], saved = values.AsSpan(start, tile.Count);
                (back ? saved : live).CopyTo(back ? live : saved);
                start += tile.Count;
            }
        }
    }
}
