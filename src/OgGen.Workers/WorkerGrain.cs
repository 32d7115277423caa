using System.Collections.Concurrent;
using Orleans.Concurrency;

namespace OgGen.Workers;

/// <summary>What a worker keeps between calls.</summary>
internal sealed class WorkerState(WorkerSettings settings)
{
    public WorkerSettings Settings => settings;

    /// <summary>The addresses of the other workers that have been heard of. Some may have stopped since.</summary>
    public ConcurrentDictionary<string, bool> Peers { get; } = [];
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

        return new WorkerInfo(Environment.ProcessorCount, [.. state.Peers.Keys], state.Settings.Platform);
    }));

    public Task<Reply<double[][]>> RunAsync(string build, string job, string request, CancellationToken cancellation) =>
        Task.Factory.StartNew(
            () => Answer(build, () => Find(job).Run(request, cancellation)),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

    private WorkerJob Find(string name) =>
        state.Settings.Jobs.FirstOrDefault(job => job.Name == name) ?? throw new InputException($"It does not take {name} jobs.");

    private Reply<T> Answer<T>(string build, Func<T> job)
        where T : class
    {
        try
        {
            return build == state.Settings.Build
                ? new(job(), null)
                : new(
                    null, $"It runs version {state.Settings.Build}, not {build}. Install the same package on every machine.");
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // A defect would fail on every worker in turn, so it too goes back, with its stack trace.
            return new(null, failure is InputException ? failure.Message : failure.ToString());
        }
    }
}
