using System.Security.Cryptography;
using System.Text;
using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>
/// One run of a sweep: it checks the reforms, finds those that are scored already, and deals out the rest in batches.
/// </summary>
internal sealed class SweepRun(ReformSweep sweep, Study study, SweepRequest options, CancellationToken cancellation)
{
    /// <summary>With the baseline they fill one pass over the data.</summary>
    private const int ReformsPerBatch = Scorer.LawsPerPass - 1;

    /// <summary>More than any cluster has cores. A runner queues what it cannot start.</summary>
    private const int MostBatchesAway = 4096;

    private const int MostWarnings = 20;

    private readonly Scorer scorer = new(options.Runner is null ? study.Arranged() : study, sweep.Years);
    private readonly Legislation unreformed = study.Unreformed;
    private readonly string[] names = OutcomeTotals.Names(study.Model);

    private readonly double[]?[] changes = new double[sweep.Count][];
    private readonly Lock gate = new();

    private string Terms => field ??= SweepTerms.ToJson(study, sweep.Years);

    public async Task<Table> ScoreAsync(SweepJournal? journal)
    {
        CheckReforms();
        var keys = journal is null ? [] : Keys();
        foreach (var (position, key) in keys.Index())
        {
            changes[position] = journal!.Find(key, sweep.Years.Count * names.Length);
        }

        int[] missing = [.. Enumerable.Range(0, sweep.Count).Where(position => changes[position] is null)];
        if (journal is { Count: > 0 } && missing.Length == sweep.Count)
        {
            options.Warn?.Invoke(
                $"{journal.Path} holds scores from another build, or of other reforms, options or data. All are scored afresh.");
        }

        var progress = new SweepState(sweep.Count - missing.Length, sweep.Count - missing.Length, sweep.Count);
        options.Progress?.Invoke(progress);
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.Runner is null ? Environment.ProcessorCount : MostBatchesAway,
            CancellationToken = cancellation,
        };
        await Parallel.ForEachAsync(missing.Chunk(ReformsPerBatch), parallel, async (positions, token) =>
        {
            var scored = await ScoreAsync(positions, token).ConfigureAwait(false);
            lock (gate)
            {
                journal?.Add(positions.Select((position, i) => (keys[position], scored[i])));
                foreach (var (i, position) in positions.Index())
                {
                    changes[position] = scored[i];
                }

                progress = progress with { Done = progress.Done + positions.Length };
                options.Progress?.Invoke(progress);
            }
        }).ConfigureAwait(false);
        return ToTable();
    }

    private async Task<double[][]> ScoreAsync(int[] positions, CancellationToken token)
    {
        var batch = new ReformBatch(
            options.Runner is null ? "" : Terms, Array.ConvertAll(positions, position => sweep.Reforms[position]));
        try
        {
            return options.Runner is { } runner
                ? await runner(batch, token).ConfigureAwait(false)
                : batch.ScoreWith(scorer, unreformed, token);
        }
        catch (InputException refusal) when (refusal.InnerException is RecordException)
        {
            // A pass does not say which of its policies a rule refused, so each is tried alone.
            foreach (var position in positions.Length > 1 ? positions : [])
            {
                await ScoreAsync([position], token).ConfigureAwait(false);
            }

            throw new InputException($"Reform {positions[0]} cannot be scored. {refusal.Message}", refusal);
        }
    }

    /// <summary>A mistake in the last reform should not wait for all the others to be scored.</summary>
    private void CheckReforms()
    {
        var warnings = new ParameterFault[sweep.Count][];
        var refusals = new ParameterException?[sweep.Count];
        var checking = Parallel.For(0, sweep.Count, new() { CancellationToken = cancellation }, (position, loop) =>
        {
            try
            {
                warnings[position] = Locate(unreformed.Adjust(sweep.Reforms[position]).Warnings, position);
            }
            catch (ParameterException refusal)
            {
                refusals[position] = new ParameterException(Locate(refusal.Faults, position));
                loop.Break();
            }
        });
        if (checking.LowestBreakIteration is { } first)
        {
            throw new InputException($"Reform {first} is refused. {refusals[first]!.Message}", refusals[first]);
        }

        var different = warnings.SelectMany(faults => faults).DistinctBy(fault => fault with { Place = default }).ToList();
        different.Take(MostWarnings).ToList().ForEach(fault => options.Warn?.Invoke(fault.ToString()));
        if (different.Count > MostWarnings)
        {
            options.Warn?.Invoke($"The reforms have {different.Count - MostWarnings} more warnings.");
        }
    }

    private ParameterFault[] Locate(IEnumerable<ParameterFault> faults, int position) =>
        [.. faults.Select(fault => sweep.Reforms.Locate(fault, position))];

    private string[] Keys()
    {
        var shared = $"{SweepTerms.Build(study.Model)} {Terms} ";
        return
        [
            .. Enumerable.Range(0, sweep.Count).Select(position =>
                Convert.ToHexStringLower(
                    SHA256.HashData(Encoding.UTF8.GetBytes(shared + SweepTerms.ToJson(sweep.Reforms[position]))), 0, 16)),
        ];
    }

    private Table ToTable()
    {
        var years = sweep.Years.Count;
        var rows = changes.SelectMany(reform => reform!.Chunk(names.Length)).ToArray();
        return new Table(
        [
            new TableColumn("reform", rows.Select((_, row) => row / years).ToArray()),
            new TableColumn("year", rows.Select((_, row) => sweep.Years.First + (row % years)).ToArray()),
            .. names.Select((name, i) => new TableColumn(name, Array.ConvertAll(rows, change => change[i]))),
            .. sweep.Reforms.Describe(years),
        ]);
    }
}
