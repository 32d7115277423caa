namespace OgGen;

/// <summary>One pass over a record set. Threads claim runs of tiles in order, and each run has sums of its own.</summary>
internal sealed class TilePass(
    RecordSet records, RecordOrder? order, int totals, Action<Tile, Span<double>> work, RunOptions options)
{
    public const int RecordsPerRun = 2048;

    private readonly int runs = (int)(((long)records.Count + RecordsPerRun - 1) / RecordsPerRun);
    private readonly FirstFailure failure = new();
    private double[] sumsByRun = [];
    private int lastClaimed = -1;

    public double[] Run()
    {
        var allowed = options.MaxThreads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(allowed, nameof(RunOptions.MaxThreads));
        sumsByRun = new double[(long)runs * totals];
        if (Math.Min(allowed, runs) is > 1 and var threads)
        {
            Parallel.For(0, threads, _ => Work());
        }
        else
        {
            Work();
        }

        failure.ThrowIfAny();
        var sums = new double[totals];
        for (var i = 0; i < sumsByRun.Length; i++)
        {
            sums[i % totals] += sumsByRun[i];
        }

        return sums;
    }

    private void Work()
    {
        var tile = Tile.Rent(records.Schema);
        var sums = new double[totals];
        tile.Skipping = options.Skipping;
        for (int run; (run = Interlocked.Increment(ref lastClaimed)) < runs;)
        {
            Array.Clear(sums);
            var first = run * RecordsPerRun;
            var count = Math.Min(RecordsPerRun, records.Count - first);
            for (int done = 0, length; done < count; done += length)
            {
                length = Math.Min(records.TileLength(order, first + done), count - done);
                tile.MoveTo(records, order, first + done, length, options.Path);

                // After a failure only an earlier row matters, and in a stored order any tile may hold one.
                if (!failure.HasHappened || tile.EarliestRow() < failure.Row)
                {
                    WorkOn(tile, sums);
                }
            }

            sums.CopyTo(sumsByRun, (long)run * totals);
        }

        // Non-temporal stores become visible to other threads only after a fence.
        Interlocked.MemoryBarrier();
        tile.Return();
    }

    private void WorkOn(Tile tile, Span<double> sums)
    {
        try
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            work(tile, sums);
        }
        catch (OperationCanceledException cancelled)
        {
            failure.Add(-1, cancelled);
        }
        catch (Exception exception)
        {
            // The work may have wrapped a record's refusal in words of its own.
            var refusal = exception as RecordException ?? exception.InnerException as RecordException;
            failure.Add(refusal is not null && tile.Holds(refusal.Index) ? refusal.Index : tile.EarliestRow(), exception);
        }
    }
}
