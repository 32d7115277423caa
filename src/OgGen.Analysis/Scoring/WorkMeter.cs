namespace OgGen.Analysis;

/// <summary>Counts work from any thread, and reports each further hundredth of the total.</summary>
internal sealed class WorkMeter(IProgress<double>? progress, long total)
{
    private const int Reports = 100;

    private long done;

    public void Add(long amount)
    {
        if (progress is null || total == 0)
        {
            return;
        }

        var now = Interlocked.Add(ref done, amount);
        if (now * Reports / total > (now - amount) * Reports / total)
        {
            progress.Report((double)now / total);
        }
    }
}
