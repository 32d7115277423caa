using System.Collections.Immutable;
using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Cluster;

/// <summary>
/// The workers of a cluster, as a runner for sweeps and estimations. Each core takes the next job when it is free, so fast
/// machines do more. A lost worker's jobs are redone by the others, and a worker that joins is put to work.
/// </summary>
public sealed class WorkerPool : ISweepRunner, IDescentRunner, IAsyncDisposable
{
    private readonly WorkerClient client;
    private readonly Descents descents;

    private WorkerPool(WorkerClient client) => (this.client, descents) = (client, new(client));

    /// <summary>Connects to a worker, and through it finds the others.</summary>
    /// <param name="address">The <c>HOST:PORT</c> on which any one of them listens.</param>
    /// <param name="credentials">Mutual TLS, which is required beyond loopback.</param>
    /// <param name="warn">Told, from any thread, of each worker that is lost or cannot be used.</param>
    /// <param name="cancellation">Stops connecting.</param>
    /// <exception cref="InputException">That worker is absent or refuses.</exception>
    public static async Task<WorkerPool> ConnectAsync(
        string address,
        ClusterCredentials? credentials = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default) =>
        new(await WorkerClient.ConnectAsync(address, Descents.Build, credentials, warn, cancellation).ConfigureAwait(false));

    /// <inheritdoc/>
    public async Task<Revenue[][]> RunAsync(SweepBatch batch, CancellationToken cancellation) =>
        SweepBatch.Revenues(await client.ScoreAsync(batch.General, cancellation).ConfigureAwait(false));

    /// <inheritdoc/>
    public Task<DescentResult> RunAsync(DescentProblem problem, ImmutableArray<double> start, CancellationToken cancellation) =>
        descents.RunAsync(problem, start, cancellation);

    /// <summary>Closes the connections. The workers go on running.</summary>
    public ValueTask DisposeAsync() => client.DisposeAsync();
}
