using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>Runs kernels again and again on a tile's own inputs: on all its records, or on a few copied side by side.</summary>
internal sealed class ChosenRecords(ChosenRecords.Model model, Tile tile) : IDisposable
{
    private readonly Tile gathered = Tile.Rent(tile.Schema);
    private readonly double[] totals = new double[Tile.Capacity];

    public Span<double> RunAll(Kernel kernel)
    {
        Restore();
        kernel.Run(tile);
        return Outcomes(tile, ofSlopes: false);
    }

    /// <summary>Sets the slopes of the chosen records, each at its position in the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(DerivativeKernel kernel, ReadOnlySpan<int> chosen, Span<double> slopes)
    {
        if (chosen.IsEmpty)
        {
            return;
        }

        var used = Run(kernel, chosen);
        var found = Outcomes(used, ofSlopes: true);
        for (var i = 0; i < chosen.Length; i++)
        {
            slopes[chosen[i]] = found[used == tile ? chosen[i] : i];
        }
    }

    public (double Outcome, double Slope) Differentiate(DerivativeKernel kernel, int record)
    {
        var used = Run(kernel, [record]);
        var position = used == tile ? record : 0;
        return (Outcomes(used, ofSlopes: false)[position], Outcomes(used, ofSlopes: true)[position]);
    }

    public void Dispose() => gathered.Return();

    private Span<double> Outcomes(Tile used, bool ofSlopes)
    {
        used.Totals(model.Outcome, totals, ofSlopes);
        return totals.AsSpan(0, used.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tile Run(DerivativeKernel kernel, ReadOnlySpan<int> chosen)
    {
        Restore();

        // Copying nearly all saves nothing, and records that are read row for row beside these would no longer line up.
        if (chosen.Length > tile.Count * 7 / 8 || kernel.UsesOtherRecords || kernel.Groups is not null)
        {
            kernel.Run(tile);
            return tile;
        }

        gathered.MoveTo(model.Blank, null, 0, chosen.Length, tile.Path);
        for (var read = 0; read < kernel.Reads.Count; read++)
        {
            Span<double> all = tile[kernel.Reads[read]], some = gathered[kernel.Reads[read]];
            for (var i = 0; i < some.Length; i++)
            {
                some[i] = all[chosen[i]];
            }
        }

        kernel.Run(gathered);
        return gathered;
    }

    private void Restore()
    {
        foreach (var column in model.Overwritten)
        {
            foreach (var part in tile.Holding(column))
            {
                part.Revert(column);
                part.Directions.Revert(column);
            }
        }
    }

    /// <summary>What is the same for every tile.</summary>
    internal sealed record Model(Kernel Kernel, Column Outcome, RecordSet Blank)
    {
        public Column[] Overwritten { get; } = [.. Kernel.Writes.Intersect(Kernel.Reads)];
    }
}
