using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace OgGen.Workers;

/// <summary>Where a <see cref="WorkerHost"/> listens, and what it works on.</summary>
/// <param name="Build">What <see cref="WorkerJob.BuildOf"/> gives. It refuses clients and workers of any other.</param>
/// <param name="Jobs">The kinds of work that it does.</param>
public sealed record WorkerSettings(string Build, params IReadOnlyList<WorkerJob> Jobs)
{
    /// <summary>Where a worker listens unless it is told otherwise.</summary>
    public const string DefaultAddress = "127.0.0.1:7340";

    /// <summary><c>HOST:PORT</c>, by default <c>127.0.0.1:7340</c>. Port 0 stands for any free one.</summary>
    public string Listen { get; init; } = DefaultAddress;

    /// <summary>
    /// The <c>HOST:PORT</c> by which the others reach it, if not <see cref="Listen"/>, as outside a container. Port 0 stands for
    /// the one that it listens on.
    /// </summary>
    public string? Advertise { get; init; }

    /// <summary>The address of any worker of the cluster to join. The first worker has none.</summary>
    public string? Join { get; init; }

    /// <summary>Mutual TLS, which is required beyond loopback.</summary>
    public ClusterCredentials? Credentials { get; init; }

    /// <summary>The operating system and the kind of processor, on which the last bits of a few functions depend.</summary>
    internal string Platform { get; init; } = Protocol.Platform;
}

/// <summary>An Orleans silo that lends this machine's cores to sweeps and other jobs.</summary>
/// <remarks>
/// Silos that share a membership table need a database, or else a primary whose death ends them all. Jobs share no state, so each
/// silo keeps its own table, and workers know one another only by address. Any of them may stop, the first included.
/// </remarks>
public sealed class WorkerHost : IAsyncDisposable
{
    private static readonly TimeSpan JoinPatience = TimeSpan.FromSeconds(30);

    private readonly IHost host;

    private WorkerHost(IHost host, WorkerAddresses addresses) =>
        (this.host, Address, ListeningAddress, Warnings) =
            (host, addresses.Advertised.ToString(), addresses.Listen.ToString(), addresses.Warnings);

    /// <summary>What to give other workers to join, and clients to connect to.</summary>
    public string Address { get; }

    /// <summary>Where it has bound, which is <see cref="Address"/> unless it advertises another.</summary>
    public string ListeningAddress { get; }

    /// <summary>What the user should hear of, such as a host's name that stands for loopback.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Starts to listen, and makes itself known to the cluster that it joins.</summary>
    /// <exception cref="InputException">An address cannot be used, or the worker to join is absent or refuses.</exception>
    public static async Task<WorkerHost> StartAsync(WorkerSettings options, CancellationToken cancellation = default)
    {
        var addresses = WorkerAddresses.Of(options);
        var state = new WorkerState(options);
        var worker = new WorkerHost(CreateSilo(addresses, state, options.Credentials), addresses);
        try
        {
            await worker.host.StartAsync(cancellation).ConfigureAwait(false);
            if (addresses.Join is { } join)
            {
                await worker.AnnounceAsync(join, state, options.Credentials, JoinPatience, cancellation).ConfigureAwait(false);
            }

            return worker;
        }
        catch
        {
            await worker.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Stops at once. Clients have the jobs in hand redone elsewhere.</summary>
    public ValueTask DisposeAsync() => Hosts.StopAsync(host);

    private static IHost CreateSilo(WorkerAddresses addresses, WorkerState state, ClusterCredentials? credentials) =>
        Hosts.Create(builder =>
        {
            var address = addresses.Advertised;
            builder.Services.AddSingleton(state);
            builder.UseOrleans(silo =>
            {
                silo.UseDevelopmentClustering(address);
                silo.Configure<EndpointOptions>(endpoints =>
                {
                    (endpoints.AdvertisedIPAddress, endpoints.SiloPort, endpoints.GatewayPort) =
                        (address.Address, address.Port, address.Port);
                    endpoints.GatewayListeningEndpoint = addresses.Listen;

                    // No other silo ever calls, so the port that Orleans opens for them stays off the network.
                    endpoints.SiloListeningEndpoint = new IPEndPoint(IPAddress.Loopback, 0);
                });
                silo.Configure<SiloMessagingOptions>(Hosts.AllowLongJobs);
                if (credentials is not null)
                {
                    silo.UseTls(credentials.Configure);
                }
            });
        });

    /// <summary>Greets a worker, and then all whom it names, so that any of them can name this one to a client.</summary>
    private async Task AnnounceAsync(
        IPEndPoint peer, WorkerState state, ClusterCredentials? credentials, TimeSpan patience, CancellationToken cancellation)
    {
        state.Peers[peer.ToString()] = true;
        WorkerInfo info;
        var link = await WorkerLink.OpenAsync(peer, credentials, patience, cancellation).ConfigureAwait(false);
        await using (link.ConfigureAwait(false))
        {
            info = await link.GreetAsync(state.Settings.Build, Address, cancellation).ConfigureAwait(false);
        }

        await Task.WhenAll(info.Peers.Where(other => other != Address && state.Peers.TryAdd(other, true)).Select(async other =>
        {
            try
            {
                await AnnounceAsync(
                    Addresses.Resolve(other, credentials),
                    state,
                    credentials,
                    TimeSpan.Zero,
                    cancellation).ConfigureAwait(
                    false);
            }
            catch (InputException)
            {
                // It has stopped since it joined.
                state.Peers.TryRemove(other, out _);
            }
        })).ConfigureAwait(false);
    }
}
