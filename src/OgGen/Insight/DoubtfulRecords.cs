using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>A record whose slope is in doubt, with its outcome before a step and after it.</summary>
internal readonly record struct Doubt(int Record, double Before, double After);

/// <summary>
/// One thread's records that wait for forward mode. A tile has few for any one parameter, so the inputs of a run of tiles are
/// kept, and those records are then copied side by side. Records that cannot be copied are settled in their own tile.
/// </summary>
internal sealed class DoubtfulRecords
{
    private readonly Column outcome;
    private readonly Column[] reads;
    private readonly Column[] overwritten;
    private readonly bool canGather;
    private readonly List<Doubt>[] doubts;
    private readonly double[] weights = new double[TilePass.RecordsPerRun];
    private readonly double[] found = new double[Tile.Capacity];

    // Null for a column that has only had zeros.
    private readonly double[]?[] inputs;
    private readonly Tile gathered;
    private readonly RecordSet blank;
    private Tile own;
    private int count;

    public DoubtfulRecords(Kernel model, Column outcome, int parameters)
    {
        var schema = model.Tables[0].Schema;
        (this.outcome, canGather) = (outcome, !model.UsesOtherRecords && model.Groups is null);
        reads = canGather ? [.. model.Reads] : [];
        overwritten = [.. model.Writes.Intersect(model.Reads)];
        (inputs, doubts) = (new double[]?[reads.Length], [.. Enumerable.Range(0, parameters).Select(_ => new List<Doubt>())]);
        (own, blank) = (gathered = Tile.Rent(schema), new BlankRecords(schema, Tile.Capacity));
    }

    /// <summary>The number by which the first record of the latest tile is known.</summary>
    public int First => count - own.Count;

    public List<Doubt> Of(int parameter) => doubts[parameter];

    public double WeightOf(int record) => weights[record];

    public void Keep(Tile tile, ReadOnlySpan<double> tileWeights)
    {
        // A tile that failed has left its records behind.
        if (!canGather || tile.Start % TilePass.RecordsPerRun == 0)
        {
            Clear();
        }

        tileWeights.CopyTo(weights.AsSpan(count));
        for (var i = 0; i < reads.Length; i++)
        {
            if (tile.Values(reads[i]) is var values && (inputs[i] is not null || !Blocks.IsZero(values)))
            {
                values.CopyTo((inputs[i] ??= new double[weights.Length]).AsSpan(count));
            }
        }

        (own, count) = (tile, count + tile.Count);
    }

    /// <summary>Whether to settle now. A run's sums must be whole when it ends.</summary>
    public bool IsDue(Tile tile) =>
        !canGather || (tile.Start + tile.Count) % TilePass.RecordsPerRun == 0 || tile.Start + tile.Count == tile.Records.Count;

    /// <summary>Forgets the records, and says how many there were.</summary>
    public int Clear()
    {
        Array.ForEach(doubts, list => list.Clear());
        (var had, count) = (count, 0);
        return had;
    }

    /// <summary>Gives the slopes of up to a tile of the records, and the outcome of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Differentiate(DerivativeKernel kernel, ReadOnlySpan<Doubt> chosen, Span<double> slopes)
    {
        var tile = canGather ? Gather(chosen) : Restore();
        kernel.Run(tile);
        tile.Totals(outcome, found, ofSlopes: true);
        for (var i = 0; i < chosen.Length; i++)
        {
            slopes[i] = found[canGather ? i : chosen[i].Record];
        }

        tile.Totals(outcome, found);
        return found[canGather ? 0 : chosen[0].Record];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tile Gather(ReadOnlySpan<Doubt> chosen)
    {
        gathered.MoveTo(blank, null, 0, chosen.Length, own.Path);
        (gathered.Skipping, gathered.IsMixed) = (own.Skipping, true);
        for (var read = 0; read < reads.Length; read++)
        {
            if (inputs[read] is { } all)
            {
                var some = gathered.Overwrite(reads[read].Index);
                for (var i = 0; i < some.Length; i++)
                {
                    some[i] = all[chosen[i].Record];
                }
            }
        }

        return gathered;
    }

    private Tile Restore()
    {
        foreach (var column in overwritten)
        {
            foreach (var part in own.Holding(column))
            {
                part.Revert(column);
                part.Directions.Revert(column);
            }
        }

        return own;
    }
}
