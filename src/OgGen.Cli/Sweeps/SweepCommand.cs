using System.CommandLine;
using OgGen.Data;
using OgGen.Json;
using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Cli.Sweeps;

/// <summary><c>oggen sweep</c>: what each of many reforms raises.</summary>
internal sealed class SweepCommand : Command
{
    private readonly Argument<string> spec = new("SPEC")
    {
        Description =
            """A file such as {"years": "2026-2027", "reforms": [{...}, "a.json"]}, or with a "grid" in place of "reforms".""",
    };

    private readonly OutputOption output = new()
    {
        Description = "The CSV or Parquet file to write. If the sweep is interrupted, the same command resumes it. "
            + "By default, standard output.",
    };

    private readonly Option<string> behavior =
        new("--behavior") { Description = "Elasticities by which people respond, as for score.", HelpName = "FILE" };
    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly PolicyOptions policyOptions = new();
    private readonly TaxDataOptions dataOptions;
    private readonly ClusterOptions cluster;
    private readonly Terminal terminal;

    public SweepCommand(Terminal terminal)
        : base("sweep", "Score a list or a grid of reforms, on this machine or on a cluster.")
    {
        this.terminal = terminal;
        Arguments.Add(spec);
        Array.ForEach<Option>([output, policyOptions.Baseline, data, behavior, policyOptions.LegacyCpiOffset], Options.Add);
        dataOptions = new TaxDataOptions(this);
        cluster = new ClusterOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var loading = new LoadOptions { CancellationToken = terminal.Cancellation };
        var sweep = Sweep.Load(parsed.GetRequiredValue(spec), loading);
        var elasticities = parsed.GetValue(behavior) is { } location ? JsonFile.Load(location, loading) : null;
        foreach (var warning in sweep.Warnings.Concat(elasticities?.Warnings ?? []))
        {
            terminal.Warn(warning);
        }

        var options = new SweepOptions
        {
            Baseline = parsed.GetValue(policyOptions.Baseline) is { } baseline ? Reform.Load(baseline, loading) : Reform.None,
            Applying = new() { LegacyCpiOffset = parsed.GetValue(policyOptions.LegacyCpiOffset) },
            Exact = dataOptions.IsExact(parsed),
            Elasticities = elasticities is null ? new() : Elasticities.From(elasticities.Root),
            Warn = terminal.Warn,
        };
        var units = dataOptions.Load(parsed.GetRequiredValue(data), sweep.Years.First, parsed, terminal);
        return cluster.Run(parsed, terminal, async (ISweepRunner? runner) =>
        {
            await WriteAsync(sweep, units, options with { Runner = runner }, parsed.GetValue(output));
            return ExitCode.Success;
        });
    }

    private async Task WriteAsync(Sweep sweep, TaxData units, SweepOptions options, string? path)
    {
        Table table;
        using (var line = terminal.Progress("Scoring"))
        {
            options = options with { Progress = new Reporter(terminal, line) };
            if (path is not null)
            {
                await sweep.SaveAsync(path, units, options, terminal.Cancellation);
                return;
            }

            table = await sweep.ScoreAsync(units, options, terminal.Cancellation);
        }

        using var writer = new TableWriter(terminal.OpenOutput(), TableFormat.Csv);
        writer.Write(table, terminal.Cancellation);
        writer.Complete();
    }

    private sealed class Reporter(Terminal terminal, ProgressLine line) : IProgress<SweepProgress>
    {
        public void Report(SweepProgress value)
        {
            if (value.Resumed > 0 && value.Done == value.Resumed)
            {
                terminal.Error.WriteLine($"Resuming: {value.Resumed} of {value.Total} reforms are scored already.");
            }

            line.Report((double)value.Done / value.Total);
        }
    }
}
