using System.CommandLine;
using System.Runtime.CompilerServices;
using OgGen.Workers;

namespace OgGen.Commands.Options;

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

    /// <summary>Does some work here, or on the cluster if one is named. Orleans is loaded only for a cluster.</summary>
    public TResult Run<TResult>(
        Toolbench tool,
        ParseResult parsed,
        Terminal terminal,
        Func<Task<TResult>> here,
        Func<WorkerClient, Task<TResult>> spread) =>
        (parsed.GetValue(cluster) is { } address ? RunOnClusterAsync(tool, address, parsed, terminal, spread)
            : tls.AreGiven(parsed) ? throw new InputException(
                "--cert, --key and --ca are for a cluster. Add --cluster, or drop them.")
            : here()).GetAwaiter().GetResult();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private async Task<TResult> RunOnClusterAsync<TResult>(
        Toolbench tool, string address, ParseResult parsed, Terminal terminal, Func<WorkerClient, Task<TResult>> work)
    {
        var build = WorkerJob.BuildOf(tool.Model, tool.Jobs?.Invoke() ?? []);
        await using var client =
            await WorkerClient.ConnectAsync(address, build, tls.Read(parsed), terminal.Warn, terminal.Cancellation);
        return await work(client);
    }
}
