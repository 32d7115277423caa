using OgGen.Tax;

namespace OgGen.Cluster;

/// <summary>Where a <see cref="Worker"/> listens, and what it works on.</summary>
public sealed record WorkerOptions
{
    /// <summary><c>HOST:PORT</c>, by default <c>127.0.0.1:7340</c>. Port 0 stands for any free one.</summary>
    public string Listen { get; init; } = WorkerSettings.DefaultAddress;

    /// <inheritdoc cref="WorkerSettings.Advertise"/>
    public string? Advertise { get; init; }

    /// <summary>The address of any worker of the cluster to join. The first worker has none.</summary>
    public string? Join { get; init; }

    /// <summary>The filing units for sweeps, by default the CPS. A sweep of other data is refused.</summary>
    public TaxData? Data { get; init; }

    /// <summary>Mutual TLS, which is required beyond loopback.</summary>
    public ClusterCredentials? Credentials { get; init; }
}

/// <summary>An Orleans silo that lends this machine's cores to sweeps and estimations.</summary>
public sealed class Worker : IAsyncDisposable
{
    private readonly WorkerHost host;

    private Worker(WorkerHost host) => this.host = host;

    /// <summary>What to give other workers to join, and clients to connect to.</summary>
    public string Address => host.Address;

    /// <summary>Starts to listen, and makes itself known to the cluster that it joins.</summary>
    /// <exception cref="InputException">An address cannot be used, or the worker to join is absent or refuses.</exception>
    public static async Task<Worker> StartAsync(WorkerOptions options, CancellationToken cancellation = default)
    {
        var sweeps = WorkerJob.Sweeps(UnitedStates.Model, UnitedStates.DataOf(options.Data ?? TaxData.Cps));
        var settings = new WorkerSettings(Descents.Build, sweeps, Descents.Job())
        {
            Listen = options.Listen,
            Advertise = options.Advertise,
            Join = options.Join,
            Credentials = options.Credentials,
        };
        return new(await WorkerHost.StartAsync(settings, cancellation).ConfigureAwait(false));
    }

    /// <summary>Stops at once. Clients have the jobs in hand redone elsewhere.</summary>
    public ValueTask DisposeAsync() => host.DisposeAsync();
}
