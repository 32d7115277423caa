using System.CommandLine;
using OgGen.Cluster;
using OgGen.Tax;

namespace OgGen.Cli.Sweeps;

/// <summary><c>oggen worker</c>: lends this machine to a cluster until it is stopped.</summary>
internal sealed class WorkerCommand : Command
{
    private readonly Option<string> listen = new("--listen")
    {
        Description = "Where to listen. Beyond loopback it needs --cert and --ca. Port 0 takes any free one.",
        HelpName = "HOST:PORT",
        DefaultValueFactory = _ => new WorkerOptions().Listen,
    };

    private readonly Option<string> join =
        new("--join") { Description = "The --listen address of any running worker.", HelpName = "HOST:PORT" };
    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly TaxDataOptions dataOptions;
    private readonly TlsOptions tls;
    private readonly Terminal terminal;

    public WorkerCommand(Terminal terminal)
        : base("worker", "Take a share of the sweeps and estimations that are run with --cluster, until stopped.")
    {
        this.terminal = terminal;
        Array.ForEach([listen, join, data], Options.Add);
        dataOptions = new TaxDataOptions(this, offersExact: false);
        tls = new TlsOptions(this);
        SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
    }

    private async Task RunAsync(ParseResult parsed)
    {
        var options = new WorkerOptions
        {
            Listen = parsed.GetRequiredValue(listen),
            Join = parsed.GetValue(join),
            Credentials = tls.Read(parsed),

            // Each job says for which years a file that is not aged stands.
            Data = dataOptions.Load(parsed.GetRequiredValue(data), Policy.Default.FirstYear, parsed, terminal),
        };
        await using var worker = await Worker.StartAsync(options, terminal.Cancellation);
        terminal.Out.WriteLine($"Listening on {worker.Address}");
        terminal.Out.Flush();

        // Being stopped is how a worker's run is meant to end, so it is a success.
        await Task.Delay(Timeout.Infinite, terminal.Cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
