using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace OgGen.Workers;

/// <summary>A worker has stopped or cannot be reached, so whatever it had in hand must be done by another.</summary>
internal sealed class WorkerLostException(string message, Exception? cause = null) : InputException(message, cause);

/// <summary>A connection to one worker. Once it is lost it stays lost, and every call on it ends at once.</summary>
internal sealed class WorkerLink : IAsyncDisposable
{
    /// <summary>How long a worker may be silent. One that is killed closes its connection, which is seen at once.</summary>
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(20);

    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(250);

    private readonly TaskCompletionSource lost = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly IPEndPoint address;
    private readonly IHost host;

    private WorkerLink(IPEndPoint address, ClusterCredentials? credentials)
    {
        this.address = address;
        host = Hosts.Create(builder => builder.UseOrleansClient(client =>
        {
            client.UseStaticClustering(address);
            client.UseConnectionRetryFilter((_, _) => Task.FromResult(false));
            client.AddClusterConnectionLostHandler((_, _) => lost.TrySetResult());
            client.Configure<ClientMessagingOptions>(Hosts.AllowLongJobs);
            client.Configure<ConnectionOptions>(connection => connection.OpenConnectionTimeout = Silence);
            if (credentials is not null)
            {
                client.UseTls(credentials.Configure);
            }
        }));
    }

    public Task Lost => lost.Task;

    /// <summary>Connects, waiting up to <paramref name="patience"/> for a worker that is still starting.</summary>
    /// <exception cref="WorkerLostException">There is no worker there, or it will not connect.</exception>
    public static async Task<WorkerLink> OpenAsync(
        IPEndPoint address, ClusterCredentials? credentials, TimeSpan patience, CancellationToken cancellation)
    {
        await AwaitListenerAsync(address, patience, cancellation).ConfigureAwait(false);
        var link = new WorkerLink(address, credentials);
        try
        {
            await link.host.StartAsync(cancellation).WaitAsync(Silence, cancellation).ConfigureAwait(false);
            return link;
        }
        catch (Exception failure)
        {
            await link.DisposeAsync().ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
            var fix = credentials is null
                ? "If it uses TLS, give --cert, --key and --ca"
                : "It must use TLS too, with a certificate from the same authority";
            throw new WorkerLostException(
                $"{address} did not accept the connection. Check that it is a worker's --listen address. {fix}.", failure);
        }
    }

    public Task<WorkerInfo> GreetAsync(string build, string? newcomer, CancellationToken cancellation) =>
        CallAsync(worker => worker.GreetAsync(build, newcomer).WaitAsync(Silence, cancellation), cancellation);

    /// <exception cref="WorkerLostException">The worker was lost before it answered.</exception>
    /// <exception cref="InputException">It refused.</exception>
    public async Task<T> CallAsync<T>(Func<IWorkerGrain, Task<Reply<T>>> call, CancellationToken cancellation)
        where T : class
    {
        Reply<T> reply;
        try
        {
            var answer = call(host.Services.GetRequiredService<IClusterClient>().GetGrain<IWorkerGrain>(0));
            reply = await Task.WhenAny(answer, Lost).WaitAsync(cancellation).ConfigureAwait(false) == answer
                ? await answer.ConfigureAwait(false)
                : throw new IOException("The connection closed.");
        }
        catch (Exception failure)
        {
            cancellation.ThrowIfCancellationRequested();
            lost.TrySetResult();
            throw new WorkerLostException($"The worker at {address} is lost.", failure);
        }

        return reply.Value ?? throw new InputException($"The worker at {address} refuses. {reply.Refusal}");
    }

    public ValueTask DisposeAsync()
    {
        lost.TrySetResult();
        return Hosts.StopAsync(host);
    }

    private static async Task AwaitListenerAsync(IPEndPoint address, TimeSpan patience, CancellationToken cancellation)
    {
        for (var start = Stopwatch.GetTimestamp(); ; await Task.Delay(RetryInterval, cancellation).ConfigureAwait(false))
        {
            try
            {
                using var probe = new TcpClient(address.AddressFamily);
                await probe.ConnectAsync(address, cancellation).AsTask().WaitAsync(Silence, cancellation).ConfigureAwait(false);
                return;
            }
            catch (Exception failure) when (failure is SocketException or TimeoutException)
            {
                if (Stopwatch.GetElapsedTime(start) >= patience)
                {
                    throw new WorkerLostException(
                        $"No worker answers at {address}. Start one there with the command: worker --listen {address}", failure);
                }
            }
        }
    }
}
