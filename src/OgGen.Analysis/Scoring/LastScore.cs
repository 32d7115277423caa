namespace OgGen.Analysis;

/// <summary>
/// The last law that was scored, with each tile's totals in each year. The next law is then worked out only in the tiles that its
/// changes reach, and the totals are added up in the same order, so they have the bits of a whole pass. One pass uses it at a
/// time.
/// </summary>
internal sealed class LastScore(int records, int years, int totals)
{
    private readonly double[] sums = new double[((records / Tile.Capacity) + 1) * years * totals];
    private readonly Kernel?[] kernels = new Kernel?[years];
    private readonly Reach?[] reaches = new Reach?[years];
    private readonly bool[] isUnchanged = new bool[years];

    private enum Verdict : byte
    {
        Unknown,
        Reached,
        Spared,
    }

    /// <summary>What deciles are made from under that law, if it was kept.</summary>
    public RecordSet? Kept { get; set; }

    /// <summary>Goes on to the next law in one year.</summary>
    /// <param name="year">The year, from zero.</param>
    /// <param name="next">Its kernel, or null if it has no single one.</param>
    /// <param name="mayReuse">False if every tile is to be worked out.</param>
    public void Turn(int year, Kernel? next, bool mayReuse)
    {
        (var last, kernels[year], isUnchanged[year]) = (kernels[year], next, false);
        if (!mayReuse || last is null || next is null)
        {
            reaches[year] = null;
        }
        else if (last.Work is { HasCalls: false } work && next.Work == work && Blocks.AreSame(last.Uniforms, next.Uniforms))
        {
            isUnchanged[year] = true;
        }
        else if (reaches[year]?.Change.Covers(next) != true)
        {
            reaches[year] =
                KernelReach.Between(last, next) is { } change ? new(change, new Verdict[(records / Tile.Capacity) + 1]) : null;
        }
    }

    /// <summary>Whether a tile is known, without a look at its inputs, to keep its results in a year.</summary>
    public bool IsSpared(Tile tile, int year) =>
        isUnchanged[year] || reaches[year]?.Tiles[tile.Start / Tile.Capacity] == Verdict.Spared;

    /// <summary>Whether a tile that holds a year's inputs must be worked out.</summary>
    public bool IsReached(Tile tile, int year)
    {
        if (reaches[year] is not { } reach)
        {
            return true;
        }

        ref var verdict = ref reach.Tiles[tile.Start / Tile.Capacity];
        verdict = verdict != Verdict.Unknown ? verdict : reach.Change.Includes(tile) ? Verdict.Reached : Verdict.Spared;
        return verdict == Verdict.Reached;
    }

    public Span<double> Totals(Tile tile, int year) =>
        sums.AsSpan(((tile.Start / Tile.Capacity * years) + year) * totals, totals);

    private sealed record Reach(KernelReach Change, Verdict[] Tiles);
}
