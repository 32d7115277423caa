using System.Buffers;

namespace OgGen.Analysis;

/// <summary>A model's rule for one year, which leaves a tile's inputs as it found them so that the next run can share them.</summary>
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

/// <summary>Some of a tile's columns, which are put back when this is disposed.</summary>
internal readonly ref struct SavedColumns
{
    private readonly Tile tile;
    private readonly Column[] columns;
    private readonly double[] values;

    public SavedColumns(Tile tile, Column[] columns)
    {
        (this.tile, this.columns, values) = (tile, columns, ArrayPool<double>.Shared.Rent(columns.Length * tile.Count));
        for (var i = 0; i < columns.Length; i++)
        {
            tile[columns[i]].CopyTo(values.AsSpan(i * tile.Count));
        }
    }

    public void Dispose()
    {
        for (var i = 0; i < columns.Length; i++)
        {
            values.AsSpan(i * tile.Count, tile.Count).CopyTo(tile[columns[i]]);
        }

        ArrayPool<double>.Shared.Return(values);
    }
}
