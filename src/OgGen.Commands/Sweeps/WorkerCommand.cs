using System.CommandLine;
using OgGen.Workers;

namespace OgGen.Commands.Sweeps;

/// <summary><c>worker</c>: lends this machine to a cluster until it is stopped.</summary>
internal sealed class WorkerCommand : Command
{
    private readonly Option<string> listen = new("--listen")
    {
        Description = "Where to listen. Beyond loopback it needs --cert and --ca. Port 0 takes any free one.",
        HelpName = "HOST:PORT",
        DefaultValueFactory = _ => WorkerSettings.DefaultAddress,
    };

    private readonly Option<string> advertise = new("--advertise")
    {
        Description = "The address by which the others reach this worker, if it is not --listen, as with a container.",
        HelpName = "HOST:PORT",
    };

    private readonly Option<string> join =
        new("--join") { Description = "The address of any running worker.", HelpName = "HOST:PORT" };
    private readonly StudyOptions study;
    private readonly Toolbench tool;
    private readonly TlsOptions tls;
    private readonly Terminal terminal;

    public WorkerCommand(Toolbench tool, Terminal terminal)
        : base("worker", "Take a share of the work that is run with --cluster, until stopped.")
    {
        (this.tool, this.terminal) = (tool, terminal);
        Array.ForEach([listen, advertise, join], Options.Add);
        study = new(this, tool.Model, Takes.Data);
        tls = new TlsOptions(this);
        SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
    }

    private async Task RunAsync(ParseResult parsed)
    {
        // Each job says for which years a file that is not aged stands.
        var (credentials, data) = (tls.Read(parsed), study.Read(parsed, terminal).Data.Load(tool.Model.DefaultYears.First));
        var jobs = tool.Jobs?.Invoke() ?? [];
        var options = new WorkerSettings(WorkerJob.BuildOf(tool.Model, jobs), [WorkerJob.Sweeps(tool.Model, data), .. jobs])
        {
            Listen = parsed.GetRequiredValue(listen),
            Advertise = parsed.GetValue(advertise),
            Join = parsed.GetValue(join),
            Credentials = credentials,
        };
        await using var worker = await WorkerHost.StartAsync(options, terminal.Cancellation);
        worker.Warnings.ToList().ForEach(terminal.Warn);
        terminal.Out.WriteLine(worker.Address == worker.ListeningAddress
            ? $"Listening on {worker.Address}"
            : $"Listening on {worker.ListeningAddress}, reached as {worker.Address}");
        terminal.Out.Flush();

        // Being stopped is how a worker's run is meant to end, so it is a success.
        await Task.Delay(Timeout.Infinite, terminal.Cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
