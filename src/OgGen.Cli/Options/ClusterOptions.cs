using System.CommandLine;
using System.Runtime.CompilerServices;
using OgGen.Cluster;

namespace OgGen.Cli.Options;

/// <summary>The options of a command that can hand its work to a cluster.</summary>
internal sealed class ClusterOptions
{
    private readonly Option<string> cluster = new("--cluster")
    {
        Description = "Spread the work over a cluster, given any worker's --listen address. The result is the same.",
        HelpName = "HOST:PORT",
    };

    private readonly TlsOptions tls;

    public ClusterOptions(Command command)
    {
        command.Options.Add(cluster);
        tls = new TlsOptions(command);
    }

    /// <summary>
    /// Does some work with the cluster as its runner, or with null if none is named. Orleans is loaded only for a cluster.
    /// </summary>
    public TResult Run<TRunner, TResult>(ParseResult parsed, Terminal terminal, Func<TRunner?, Task<TResult>> work)
        where TRunner : class =>
        (parsed.GetValue(cluster) is { } address ? RunOnClusterAsync(address, parsed, terminal, work)
        : tls.AreGiven(parsed)
            ? throw new InputException("--cert, --key and --ca are for a cluster. Add --cluster, or drop them.")
        : work(null)).GetAwaiter().GetResult();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private async Task<TResult> RunOnClusterAsync<TRunner, TResult>(
        string address, ParseResult parsed, Terminal terminal, Func<TRunner?, Task<TResult>> work)
        where TRunner : class
    {
        await using var pool = await WorkerPool.ConnectAsync(address, tls.Read(parsed), terminal.Warn, terminal.Cancellation);
        return await work((TRunner)(object)pool);
    }
}
