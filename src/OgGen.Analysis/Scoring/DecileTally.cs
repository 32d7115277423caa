namespace OgGen.Analysis;

/// <summary>Gathers what a reform does to each record, a batch at a time, and then adds it up by decile of income.</summary>
internal sealed class DecileTally : IDisposable
{
    public const int Count = 10;

    // The columns of the rows that are kept, which end with the change in each total.
    public const int Income = 0, Weight = 1, Disposable = 2, DisposableChange = 3, OtherGains = 4, Changes = 5;

    private readonly RowStore rows = new();

    /// <summary>What it needs of both sides.</summary>
    public static Column[] Columns(Model model) =>
        [.. new[] { model.Weight, model.Income, model.DisposableIncome }.OfType<Column>()
            .Union(model.Totalled).Union(model.OtherGains)];

    public void Add(Model model, RecordSet before, RecordSet after)
    {
        var (disposable, buffer) = (model.DisposableIncome ?? model.Income!, GC.AllocateUninitializedArray<double>(before.Count));
        rows.Add(
        [
            before.ReadTotals(model.Income!), before.ReadTotals(model.Weight), before.ReadTotals(disposable),
            Change([disposable]),
            Change(model.OtherGains), .. model.Totalled.Select(column => Change([column])),
        ]);

        double[] Change(IReadOnlyList<Column> columns)
        {
            var change = new double[buffer.Length];
            foreach (var column in columns)
            {
                after.ReadTotals(column, buffer);
                Numbers.AddTo(change, buffer, 1);
                before.ReadTotals(column, buffer);
                Numbers.AddTo(change, buffer, -1);
            }

            return change;
        }
    }

    public DecileEstimate[] Deciles(Model model)
    {
        var total = 0.0;
        foreach (var chunk in rows.Read(Weight + 1))
        {
            foreach (var weight in chunk[Weight])
            {
                total += weight;
            }
        }

        if (total <= 0)
        {
            return [];
        }

        var (sums, cut) = (new double[Count][], rows.IsInMemory ? Ranked() : new StreamedQuantiles(rows, total, Count).Cut);
        var width = Changes + model.Totalled.Length;
        for (var decile = 0; decile < Count; decile++)
        {
            sums[decile] = new double[width];
        }

        foreach (var chunk in rows.Read(width))
        {
            var (deciles, weights) = (cut(chunk), chunk[Weight]);
            for (var column = 0; column < width; column++)
            {
                var values = chunk[column];
                for (var i = 0; i < values.Length; i++)
                {
                    sums[deciles[i]][column] += column == Weight ? weights[i] : values[i] * weights[i];
                }
            }
        }

        return [.. sums.Select((own, decile) => Estimate(model, decile, own))];
    }

    public void Dispose() => rows.Dispose();

    internal static DecileEstimate Estimate(Model model, int decile, double[] sums)
    {
        var change = OutcomeTotals.Of(model, sums.AsSpan(Changes));
        var gain = sums[OtherGains] - change.Revenue;
        return new()
        {
            Decile = decile + 1,
            Count = sums[Weight],
            Income = sums[Income],
            DisposableIncome = sums[Disposable],
            Change = change,
            DisposableIncomeChange = model.DisposableIncome is null ? gain : sums[DisposableChange],
            Gain = gain,
        };
    }

    private Func<double[][], int[]> Ranked()
    {
        var ranking = Ranking.OfUnits(rows.Join(Income), rows.Join(Weight));
        var (all, done) = (ranking.Cut(ranking.QuantileEdges(Count)), 0);
        return chunk => all[done..(done += chunk[0].Length)];
    }
}
