using System.Runtime.ExceptionServices;

namespace OgGen;

/// <summary>One pass over a record set. Threads claim runs of tiles in order, and each run has sums of its own.</summary>
internal sealed class TilePass(RecordSet records, int totals, Action<Tile, Span<double>> work, RunOptions options)
{
    private const int RecordsPerRun = 2048;

    private readonly int runs = (int)(((long)records.Count + RecordsPerRun - 1) / RecordsPerRun);
    private readonly Lock gate = new();
    private double[] sumsByRun = [];
    private int lastClaimed = -1;
    private int failedRun = int.MaxValue;
    private ExceptionDispatchInfo? failure;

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

        failure?.Throw();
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
        var run = 0;
        try
        {
            // Every run before a failed one is already claimed and will finish, so the earliest failure is found.
            while ((run = Interlocked.Increment(ref lastClaimed)) < Math.Min(runs, Volatile.Read(ref failedRun)))
            {
                Array.Clear(sums);
                var first = run * RecordsPerRun;
                var count = Math.Min(RecordsPerRun, records.Count - first);
                for (var done = 0; done < count; done += Tile.Capacity)
                {
                    options.CancellationToken.ThrowIfCancellationRequested();
                    tile.MoveTo(records, first + done, Math.Min(Tile.Capacity, count - done), options.Path);
                    work(tile, sums);
                }

                sums.CopyTo(sumsByRun, (long)run * totals);
            }
        }
        catch (Exception exception)
        {
            Fail(run, exception);
        }
        finally
        {
            // Non-temporal stores become visible to other threads only after a fence.
            Interlocked.MemoryBarrier();
            tile.Return();
        }
    }

    private void Fail(int run, Exception exception)
    {
        lock (gate)
        {
            if (run < failedRun)
            {
                failedRun = run;
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
