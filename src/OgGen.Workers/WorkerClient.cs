using System.Threading.Channels;
using OgGen.Analysis;

namespace OgGen.Workers;

/// <summary>
/// The workers of a cluster, as a runner for sweeps and other jobs. Each core takes the next job when it is free, so fast
/// machines do more. A lost worker's jobs are redone by the others, and a worker that joins is put to work.
/// </summary>
/// <remarks>
/// Orleans retries each connection and reports its loss. The rest it cannot do here: its membership needs a database or a
/// primary that must not die, and it never repeats a call.
/// </remarks>
public sealed class WorkerClient : IAsyncDisposable
{
    private static readonly TimeSpan ConnectPatience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ReconnectInterval = TimeSpan.FromSeconds(5);

    /// <summary>A worker stands here once for each of its idle cores.</summary>
    private readonly Channel<WorkerLink> idle = Channel.CreateUnbounded<WorkerLink>();
    private readonly Dictionary<string, Task> watches = [];
    private readonly string build;
    private readonly CancellationTokenSource closing = new();
    private readonly Lock gate = new();
    private readonly ClusterCredentials? credentials;
    private readonly Action<string>? warn;

    /// <summary>The workers that are connected, or are being tried for the first time.</summary>
    private int hopes;

    private WorkerClient(string build, ClusterCredentials? credentials, Action<string>? warn) =>
        (this.build, this.credentials, this.warn) = (build, credentials, warn);

    /// <summary>Connects to a worker, and through it finds the others.</summary>
    /// <param name="address">The <c>HOST:PORT</c> on which any one of them listens.</param>
    /// <param name="build">What <see cref="WorkerJob.BuildOf"/> gives, which the workers must share.</param>
    /// <param name="credentials">Mutual TLS, which is required beyond loopback.</param>
    /// <param name="warn">Told, from any thread, of each worker that is lost, cannot be used or is on another platform.</param>
    /// <param name="cancellation">Stops connecting.</param>
    /// <exception cref="InputException">That worker is absent or refuses.</exception>
    public static async Task<WorkerClient> ConnectAsync(
        string address,
        string build,
        ClusterCredentials? credentials = null,
        Action<string>? warn = null,
        CancellationToken cancellation = default)
    {
        var pool = new WorkerClient(build, credentials, warn);
        var first = Addresses.Resolve(address, credentials).ToString();
        var connection = await pool.OpenAsync(first, ConnectPatience, cancellation).ConfigureAwait(false);
        pool.Watch(first, connection);
        return pool;
    }

    /// <summary>Scores a batch on the next free core. Give it as <see cref="SweepRequest.Runner"/>.</summary>
    public Task<double[][]> ScoreAsync(ReformBatch batch, CancellationToken cancellation) =>
        RunAsync(WorkerJob.SweepName, batch.ToJson(), cancellation);

    /// <summary>Runs a request for one of the workers' jobs on the next free core.</summary>
    /// <exception cref="InputException">A worker refuses it, or all are lost.</exception>
    public Task<double[][]> RunAsync(string job, string request, CancellationToken cancellation) =>
        RunAsync(worker => worker.RunAsync(build, job, request, cancellation), cancellation);

    /// <summary>Closes the connections. The workers go on running.</summary>
    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync().ConfigureAwait(false);
        Task all;
        lock (gate)
        {
            all = Task.WhenAll([.. watches.Values]);
        }

        await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        idle.Writer.TryComplete();
    }

    private async Task<T> RunAsync<T>(Func<IWorkerGrain, Task<Reply<T>>> job, CancellationToken cancellation)
        where T : class
    {
        while (true)
        {
            var link = await NextIdleAsync(cancellation).ConfigureAwait(false);
            try
            {
                return await link.CallAsync(job, cancellation).ConfigureAwait(false);
            }
            catch (WorkerLostException)
            {
                // Its watch reports the loss, and the job waits for another core.
            }
            finally
            {
                idle.Writer.TryWrite(link);
            }
        }
    }

    private async Task<WorkerLink> NextIdleAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                if (await idle.Reader.ReadAsync(cancellation).ConfigureAwait(false) is { Lost.IsCompleted: false } link)
                {
                    return link;
                }
            }
        }
        catch (ChannelClosedException closed)
        {
            throw new InputException("Every worker of the cluster is lost. Start them again, and run the same command.", closed);
        }
    }

    private async Task<Connection> OpenAsync(string address, TimeSpan patience, CancellationToken cancellation)
    {
        var link = await WorkerLink.OpenAsync(Addresses.Resolve(address, credentials), credentials, patience, cancellation)
            .ConfigureAwait(false);
        try
        {
            return new Connection(link, await link.GreetAsync(build, null, cancellation).ConfigureAwait(false));
        }
        catch
        {
            await link.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    private void Watch(string address, Connection? opened = null)
    {
        lock (gate)
        {
            if (!watches.ContainsKey(address))
            {
                Interlocked.Increment(ref hopes);
                watches[address] = Task.Run(() => WatchAsync(address, opened));
            }
        }
    }

    /// <summary>Uses the worker at an address while it lives, and again if it comes back.</summary>
    private async Task WatchAsync(string address, Connection? opened)
    {
        for (var isCounted = true; ; (isCounted, opened) = (false, null))
        {
            try
            {
                opened ??= await OpenAsync(address, TimeSpan.Zero, closing.Token).ConfigureAwait(false);
                Interlocked.Add(ref hopes, isCounted ? 0 : 1);
                isCounted = true;
                if (opened.Info.Platform != Protocol.Platform)
                {
                    warn?.Invoke($"The worker at {address} runs on {opened.Info.Platform}, not {Protocol.Platform}. Results that "
                        + "rest on exp, log or pow may differ in their last digits from a local run.");
                }

                await UseAsync(opened).ConfigureAwait(false);
            }
            catch (InputException fault) when (isCounted)
            {
                warn?.Invoke(opened is null
                    ? $"Going on without {address}. {fault.Message}"
                    : $"{fault.Message} Its share is redone elsewhere.");
                if (Interlocked.Decrement(ref hopes) == 0)
                {
                    idle.Writer.TryComplete();
                }
            }
            catch (InputException)
            {
                // It is still away, which has been said.
            }

            await Task.Delay(ReconnectInterval, closing.Token).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Offers a worker's cores, and asks after it and its peers until it is lost, which ends this with an exception.
    /// </summary>
    private async Task UseAsync(Connection connection)
    {
        var (link, info) = connection;
        await using (link.ConfigureAwait(false))
        {
            for (var core = 0; core < info.Cores; core++)
            {
                idle.Writer.TryWrite(link);
            }

            while (true)
            {
                Array.ForEach(info.Peers, peer => Watch(peer));
                await link.Lost.WaitAsync(Heartbeat, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                closing.Token.ThrowIfCancellationRequested();
                info = await link.GreetAsync(build, null, closing.Token).ConfigureAwait(false);
            }
        }
    }

    private sealed record Connection(WorkerLink Link, WorkerInfo Info);
}
