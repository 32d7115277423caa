using System.Buffers;

namespace OgGen.Tax;

/// <summary>A model for one year, which leaves a tile's inputs as it found them so that the next run can share them.</summary>
internal sealed class BoundModel
{
    private readonly Kernel kernel;
    private readonly Lazy<DerivativeKernel> derivative;

    // None in the federal model, but a user's variant may write to inputs.
    private readonly Column[] overwritten;

    public BoundModel(TaxModel? model, int year, Law law, ConsumptionValues consumption, bool headlineOnly = false)
    {
        kernel = model is not null ? model(year, law, consumption)
            : headlineOnly ? FederalTax.BindHeadline(law, consumption)
            : FederalTax.BindCalculate(law, consumption);
        derivative = new(() => model is null
            ? FederalTax.BindHeadlineDerivative(law, consumption)
            : kernel as DerivativeKernel ?? throw new InvalidOperationException(
                "Exact rates need the model's derivative. "
                + "Set Derivatives = true on its calc function X, and give BindXDerivative."));
        overwritten = [.. kernel.Writes.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed)];
    }

    public void Run(Tile tile) => Run(kernel, tile);

    /// <summary>Gives the taxes' derivatives in the tile's directions.</summary>
    public void Differentiate(Tile tile) => Run(derivative.Value, tile);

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
