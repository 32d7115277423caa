using System.Collections.Concurrent;
using OgGen.Macro;
using OgGen.Tax;
using Orleans.Concurrency;

namespace OgGen.Cluster;

/// <summary>What a worker keeps between calls.</summary>
internal sealed class WorkerState(TaxData data)
{
    private Tuple<string, DescentProblem>? lastProblem;

    public TaxData Data { get; } = data;

    /// <summary>The addresses of the other workers that have been heard of. Some may have stopped since.</summary>
    public ConcurrentDictionary<string, bool> Peers { get; } = [];

    /// <summary>All the descents of an estimation bring the same problem, which is read only once.</summary>
    public DescentProblem Problem(string json) =>
        (lastProblem is { } last && last.Item1 == json ? last : lastProblem = new(json, DescentProblem.Parse(json))).Item2;
}

/// <summary>Runs each job on a thread of its own, so that the silo still answers while all cores are busy.</summary>
[Reentrant]
internal sealed class WorkerGrain(WorkerState state) : Grain, IWorkerGrain
{
    public Task<Reply<WorkerInfo>> GreetAsync(string build, string? newcomer) => Task.FromResult(Answer(build, () =>
    {
        if (newcomer is not null)
        {
            state.Peers[newcomer] = true;
        }

        return new WorkerInfo(Environment.ProcessorCount, [.. state.Peers.Keys]);
    }));

    public Task<Reply<double[][][]>> ScoreAsync(string build, string batch, CancellationToken cancellation) =>
        Run(build, () => Array.ConvertAll(
            SweepBatch.Parse(batch).Score(state.Data, new() { MaxThreads = 1, CancellationToken = cancellation }),
            years => Array.ConvertAll(years, change => new[] { change.IncomeTax, change.PayrollTax, change.CombinedTax })));

    public Task<Reply<Descent>> DescendAsync(string build, string problem, double[] start, CancellationToken cancellation) =>
        Run(build, () =>
        {
            var end = state.Problem(problem).Descend([.. start], cancellation);
            return new Descent([.. end.DiscountFactors], end.Objective, end.Converged, end.SteadyStates);
        });

    private static Task<Reply<T>> Run<T>(string build, Func<T> job)
        where T : class =>
        Task.Factory.StartNew(
            () => Answer(build, job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Reply<T> Answer<T>(string build, Func<T> job)
        where T : class
    {
        try
        {
            return build == Protocol.Build
                ? new(job(), null)
                : new(
                    null, $"It runs version {Protocol.Build} of OgGen, not {build}. Install the same package on every machine.");
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // A defect would fail on every worker in turn, so it too goes back, with its stack trace.
            return new(null, failure is InputException ? failure.Message : failure.ToString());
        }
    }
}
