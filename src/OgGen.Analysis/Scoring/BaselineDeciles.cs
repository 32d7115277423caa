using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>Each record's decile under a baseline. The ranking is the slow part of a table, and every reform shares it.</summary>
internal sealed class BaselineDeciles
{
    private readonly Model model;
    private readonly RecordSet before;
    private readonly RunOptions? options;

    // By position as stored. Null if the weights do not add up to more than zero.
    private readonly byte[]? deciles;
    private readonly double[] levels = [];

    public BaselineDeciles(Model model, RecordSet before, RunOptions? options)
    {
        (this.model, this.before, this.options) = (model, before, options);
        var (weights, total) = (before.Read(model.Weight), 0.0);
        foreach (var weight in weights)
        {
            total += weight;
        }

        if (total <= 0)
        {
            return;
        }

        var ranking = Ranking.OfUnits(before.Read(model.Income!), weights);
        var byRow = ranking.Cut(ranking.QuantileEdges(DecileTally.Count));
        var rows = before.Order is { } order ? order.Rows : [];
        deciles = new byte[byRow.Length];
        for (var position = 0; position < deciles.Length; position++)
        {
            deciles[position] = (byte)byRow[rows.IsEmpty ? position : rows[position]];
        }

        levels = before.SumAsStored(DecileTally.Count * Width, AddLevels, options);
    }

    private int Width => DecileTally.Changes + model.Totalled.Length;

    private Column Disposable => model.DisposableIncome ?? model.Income!;

    /// <param name="after">The same columns under a reform, in the same order.</param>
    public DecileEstimate[] Against(RecordSet after)
    {
        if (deciles is null)
        {
            return [];
        }

        (Column Column, int Sum)[] changes =
        [
            (Disposable, DecileTally.DisposableChange),
            .. model.OtherGains.Select(column => (column, DecileTally.OtherGains)),
            .. model.Totalled.Select((column, i) => (column, DecileTally.Changes + i)),
        ];
        var sums = before.SumAsStored(levels.Length, (tile, sums) => AddChanges(tile, after, changes, sums), options);
        Numbers.AddTo(sums, levels, 1);
        return [.. sums.Chunk(Width).Select((own, decile) => DecileTally.Estimate(model, decile, own))];
    }

    private void AddLevels(Tile tile, Span<double> sums)
    {
        Span<double> ones = stackalloc double[tile.Count];
        ones.Fill(1);
        Add(tile, ones, sums[DecileTally.Weight..]);
        Add(tile, tile.Values(model.Income!), sums[DecileTally.Income..]);
        Add(tile, tile.Values(Disposable), sums[DecileTally.Disposable..]);
    }

    private void AddChanges(Tile tile, RecordSet after, (Column Column, int Sum)[] changes, Span<double> sums)
    {
        Span<double> values = stackalloc double[tile.Count];
        foreach (var (column, sum) in changes)
        {
            tile.Read(after, column, values);
            if (!Blocks.AreSame(values, tile.Values(column)))
            {
                Numbers.AddTo(values, tile.Values(column), -1);
                Add(tile, values, sums[sum..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Tile tile, ReadOnlySpan<double> values, Span<double> sums)
    {
        var weights = tile.Values(model.Weight);
        var own = deciles.AsSpan(tile.Start, tile.Count);
        var width = Width;
        for (var i = 0; i < values.Length; i++)
        {
            sums[own[i] * width] += values[i] * weights[i];
        }
    }
}
