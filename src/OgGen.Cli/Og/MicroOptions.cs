using System.CommandLine;
using OgGen.Analysis;
using OgGen.Data;
using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Cli.Og;

/// <summary>The micro tables that <c>og tax-functions</c> fits: a baseline's, and perhaps a reform's.</summary>
internal sealed record MicroSources(Func<MicroTable> Baseline, Func<MicroTable>? Reform);

/// <summary>The options that say where micro tables come from: the US tax model, or another calculator's files.</summary>
internal sealed class MicroOptions
{
    private readonly Terminal terminal;
    private readonly StudyOptions study;
    private readonly Option[] taxModelOptions;

    private readonly Option<string> file = new("--micro")
    {
        Description = "Fit a micro table from any calculator, in place of the US tax model's.",
        HelpName = "FILE",
    };

    private readonly Option<string> baselineFile = new("--baseline-micro")
    {
        Description = "The baseline's table, if that of --micro is a reform to be compared with it.",
        HelpName = "FILE",
    };

    private readonly OutputOption saved =
        new("--save-micro") { Description = "Keep the micro table: .csv, .csv.gz or .parquet." };

    public MicroOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        Array.ForEach<Option>([file, baselineFile], command.Add);
        var first = command.Options.Count;
        command.Add(saved);
        study = new(command, UnitedStates.Model, Takes.Law | Takes.Reform | Takes.Baseline | Takes.Data | Takes.Calculation);
        taxModelOptions = [.. command.Options.Skip(first)
            .Where(option => option.Name is not ("--blank-as-zero" or "--decimal-mark" or "--sheet"))];
    }

    /// <summary>Starts the file of <c>--save-micro</c>, if there is one, so that a wrong path is found before the work.</summary>
    public OutputFile? Open(ParseResult parsed) => parsed.GetValue(saved) is not { } path ? null
        : parsed.GetValue<string>("--out") is { Length: > 0 } other && path.Length > 0
            && Path.GetFullPath(other) == Path.GetFullPath(path)
            ? throw new InputException($"--out and {saved.Name} both name {path}. Give them a file each.")
        : OutputFile.Create(path);

    /// <param name="parsed">The command line.</param>
    /// <param name="years">The years asked for, if any.</param>
    /// <param name="startYear">The first year otherwise, if the tax model is run.</param>
    /// <param name="keep">Where to write the reform's table, or without a reform the baseline's.</param>
    public MicroSources Read(ParseResult parsed, YearRange? years, int startYear, Stream? keep)
    {
        var (path, baselinePath) = (parsed.GetValue(file), parsed.GetValue(baselineFile));
        if (path is null)
        {
            return baselinePath is null
                ? Calculated(parsed, years, startYear, keep)
                : throw new InputException($"{baselineFile.Name} is the baseline of a reform's table. Add {file.Name}.");
        }

        if (Array.Find(taxModelOptions, option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw new InputException(
                $"{stray.Name} is for the US tax model, which is not run when {file.Name} gives the table. Drop one of them.");
        }

        return baselinePath is null
            ? new(() => Load(path, parsed), null)
            : new(() => Load(baselinePath, parsed), () => Load(path, parsed));
    }

    private MicroTable Load(string path, ParseResult parsed)
    {
        MicroTable table;
        using (var progress = terminal.Progress("Reading"))
        {
            table = MicroTable.Load(path, study.Read(parsed, terminal).Data.Reading with { Progress = progress });
        }

        foreach (var warning in table.Warnings)
        {
            terminal.Warn(warning);
        }

        return table;
    }

    private MicroSources Calculated(ParseResult parsed, YearRange? years, int startYear, Stream? keep)
    {
        var format = TableWriter.FormatOf(parsed.GetValue(saved));
        var setup = study.Read(parsed, terminal, years?.Last);
        var units = setup.Study(years?.First ?? startYear);
        setup.NoteProjection(units.Data);
        years ??= new(startYear, Math.Max(startYear, MicroTables.LastYear(units)));

        MicroTable Calculate(Legislation? reformed, Stream? stream)
        {
            using var progress = terminal.Progress("Calculating");
            using var writer = stream is null ? null : new TableWriter(stream, format);
            var table = MicroTable.From(Enumerable.Range(0, years.Count).Select(t =>
            {
                progress.Report((double)t / years.Count);

                // The year before has left over 100 MB of aged columns, and several years' would pile up.
                GC.Collect();
                var rows = MicroTables.Of(units.Calculate(years.First + t, reformed));
                writer?.Write(rows, terminal.Cancellation);
                return rows;
            }));
            writer?.Complete();
            return table;
        }

        return setup.Reform.Count == 0
            ? new(() => Calculate(null, keep), null)
            : new(() => Calculate(null, null), () => Calculate(setup.Reformed, keep));
    }
}
