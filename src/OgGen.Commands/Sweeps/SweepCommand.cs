using System.CommandLine;
using OgGen.Data;
using OgGen.Text;

namespace OgGen.Commands.Sweeps;

/// <summary><c>sweep</c>: what each of many reforms raises.</summary>
internal sealed class SweepCommand : Command
{
    private readonly Argument<string> spec = new("SPEC")
    {
        Description =
            """A file such as {"years": "2026-2027", "reforms": [{...}, "a.json"]}, or with a "grid" in place of "reforms".""",
    };

    private readonly OutputOption output = new()
    {
        Description = "The CSV, Parquet or Excel file to write. If the sweep is interrupted, the same command resumes it. "
            + "By default, standard output.",
    };

    private readonly StudyOptions study;
    private readonly ClusterOptions cluster;
    private readonly Toolbench tool;
    private readonly Terminal terminal;

    public SweepCommand(Toolbench tool, Terminal terminal)
        : base("sweep", "Score a list or a grid of reforms, on this machine or on a cluster.")
    {
        (this.tool, this.terminal) = (tool, terminal);
        Arguments.Add(spec);
        Options.Add(output);
        study = new(this, tool.Model, Takes.Law | Takes.Baseline | Takes.Data | Takes.Calculation | Takes.Response);
        cluster = new(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var sweep =
            ReformSweep.Load(parsed.GetRequiredValue(spec), new LoadOptions { CancellationToken = terminal.Cancellation });
        terminal.Warn(sweep.Warnings);
        var setup = study.Read(parsed, terminal, sweep.Years.Last);
        setup.Model.WarmUp(totalsOnly: !setup.Model.Responds);
        var (records, request, path) =
            (setup.Study(sweep.Years.First), new SweepRequest { Warn = terminal.Warn }, parsed.GetValue(output));
        setup.NoteProjection(records.Data);
        return cluster.Run(
            tool,
            parsed,
            terminal,
            () => WriteAsync(sweep, records, request, path),
            client => WriteAsync(sweep, records, request with { Runner = client.ScoreAsync }, path));
    }

    private async Task<int> WriteAsync(ReformSweep sweep, Study records, SweepRequest request, string? path)
    {
        Table table;
        using (var line = terminal.Progress("Scoring"))
        {
            request = request with { Progress = state => Report(state, line) };
            if (path is not null)
            {
                await sweep.SaveAsync(path, records, request, terminal.Cancellation);
                return ExitCode.Success;
            }

            table = await sweep.ScoreAsync(records, request, terminal.Cancellation);
        }

        using var writer = new TableWriter(terminal.OpenOutput(), TableFormat.Csv);
        writer.Write(table, terminal.Cancellation);
        writer.Complete();
        return ExitCode.Success;
    }

    private void Report(SweepState state, ProgressLine line)
    {
        if (state.Resumed > 0 && state.Done == state.Resumed)
        {
            terminal.Error.WriteLine($"Resuming: {state.Resumed} of {state.Total} reforms are scored already.");
        }

        line.Report((double)state.Done / state.Total);
    }
}
