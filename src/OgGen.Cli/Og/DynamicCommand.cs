using System.CommandLine;
using OgGen.Charts;
using OgGen.Commands.Tables;
using OgGen.Macro;
using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary><c>oggen dynamic</c>: a tax reform's effects on the economy, and theirs on revenue.</summary>
internal sealed class DynamicCommand : Command
{
    private readonly Argument<string> reform = new("REFORM")
    {
        Description = "A tax reform: a file or an http(s) address. a.json+b.json applies two in order.",
    };

    private readonly YearsOption years = new(() => UnitedStates.Model.Years!);
    private readonly Option<bool> json = new("--json") { Description = "Write JSON, in dollars, instead of tables." };
    private readonly Terminal terminal;
    private readonly ModelOptions models;
    private readonly FitOptions fitting;
    private readonly ReportOptions report;
    private readonly StudyOptions study;

    public DynamicCommand(Terminal terminal)
        : base("dynamic", "Score a tax reform with its effects on work, saving, prices and debt.")
    {
        Add(reform);
        (this.terminal, models) = (terminal, new(this, terminal) { SolvesTransition = true, FitsTaxFunctions = true });
        Add(years);
        fitting = new(this, defaultSample: "baseline");
        Add(json);
        report = new(this);
        study = new(this, UnitedStates.Model, Takes.Law | Takes.Baseline | Takes.Data | Takes.Calculation);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var name = parsed.GetRequiredValue(reform);
        Invocation.RequireNoOption(this, name);
        using var page = report.Open(parsed);
        var score = Score(name, parsed);
        if (page is not null)
        {
            var shown = new DynamicReport(score) { Title = report.Title(parsed) ?? $"Dynamic score: {ReportOptions.Name(name)}" };
            (parsed.GetValue(study.Baseline) is { } baseline
                ? shown with { BaselineName = $"the baseline {ReportOptions.Name(baseline)}" }
                : shown).WriteTo(page.Stream);
            page.Commit();
        }

        foreach (var warning in score.Warnings)
        {
            terminal.Warn(warning);
        }

        if (parsed.GetValue(json))
        {
            ResultOptions.Print(terminal, score.WriteJson);
        }
        else
        {
            Summarize(score, terminal.Out);
        }
    }

    private DynamicScore Score(string name, ParseResult parsed)
    {
        var span = parsed.GetRequiredValue(years);
        var setup = study.Read(parsed, terminal, span.Last);
        var (reformed, model) = (setup.Shown(setup.Unreformed.Adjust(setup.Load(name))), models.Read(parsed));
        var (fit, units) = (fitting.Read(parsed, model), setup.Study(span.First));
        setup.NoteProjection(units.Data);
        using var progress = terminal.Progress("Dynamic score:");
        return UsDynamics.Score(units, reformed, span, new()
        {
            Model = model,
            Fit = fit,
            Progress = new Status<DynamicStep>(progress, step => Invariant($"{100 * step.Fraction,3:0}% {step.Stage}")),
        });
    }

    private static void Summarize(DynamicScore score, TextWriter text)
    {
        text.WriteLine(TableOutput.Aligned(score.RevenueTable()));
        text.WriteLine($"{score.DescribeLongRun()}\n{score.DescribeChecks()}\n");
        text.WriteLine(TableOutput.Aligned(score.EconomyTable()));
        text.WriteLine(TableOutput.Aligned(score.GenerationTable()));
        text.WriteLine("Government purchases give no utility, so what a tax pays for is not in these gains.");
        text.WriteLine($"Closure: {score.Closure}\nTax functions: {score.Method}");
        foreach (var note in score.Notes)
        {
            text.WriteLine(note);
        }
    }
}
