using System.Diagnostics;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Networking.Shared;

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

    private WorkerLink(IPEndPoint address, ClusterCredentials? credentials, TimeSpan patience)
    {
        this.address = address;
        var start = Stopwatch.GetTimestamp();
        host = Hosts.Create(builder => builder.UseOrleansClient(client =>
        {
            client.UseStaticClustering(address);
            client.UseConnectionRetryFilter(async (failure, cancellation) =>
            {
                var retries = IsAbsence(failure) && Stopwatch.GetElapsedTime(start) < patience;
                await Task.Delay(retries ? RetryInterval : TimeSpan.Zero, cancellation).ConfigureAwait(false);
                return retries;
            });
            client.AddClusterConnectionLostHandler((_, _) => lost.TrySetResult());
            client.Configure<ClientMessagingOptions>(Hosts.AllowLongJobs);
            client.Configure<ConnectionOptions>(connection =>
                (connection.OpenConnectionTimeout, connection.ConnectionRetryDelay) = (Silence, RetryInterval / 2));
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
        var link = new WorkerLink(address, credentials, patience);
        try
        {
            await link.host.StartAsync(cancellation).WaitAsync(patience + Silence, cancellation).ConfigureAwait(false);
            return link;
        }
        catch (Exception failure)
        {
            await link.DisposeAsync().ConfigureAwait(false);
            cancellation.ThrowIfCancellationRequested();
            if (IsAbsence(failure))
            {
                throw new WorkerLostException(
                    $"No worker answers at {address}. Start one there with the command: worker --listen {address}", failure);
            }

            var fix = credentials is null
                ? "If it uses TLS, give --cert, --key and --ca"
                : "It must use TLS too, with a certificate from the same authority";
            throw new WorkerLostException(
                $"{address} did not accept the connection. Check that it is a worker's --listen address, or its --advertise "
                + $"address if it has one. {fix}.",
                failure);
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

    /// <summary>Whether nothing listens there. A worker that refuses a certificate would only refuse it again.</summary>
    private static bool IsAbsence(Exception? failure) =>
        failure is SocketConnectionException || (failure is not null && IsAbsence(failure.InnerException));
}
