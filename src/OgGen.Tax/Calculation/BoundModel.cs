using System.Buffers;

namespace OgGen.Tax;

/// <summary>A model for one year, which leaves a tile's inputs as it found them so that the next run can share them.</summary>
internal sealed class BoundModel
{
    private readonly Kernel kernel;

    // None in the federal model, but a user's variant may write to inputs.
    private readonly Column[] overwritten;

    public BoundModel(TaxModel? model, int year, in Law law, in ConsumptionValues consumption)
    {
        kernel = model is null ? FederalTax.BindCalculate(law, consumption) : model(year, law, consumption);
        overwritten = [.. kernel.Writes.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed)];
    }

    public void Run(Tile tile)
    {
        if (overwritten.Length == 0)
        {
            kernel.Run(tile);
            return;
        }

        using var inputs = new SavedColumns(tile, overwritten);
        kernel.Run(tile);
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
