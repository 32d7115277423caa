using System.CommandLine;
using OgGen.Charts;
using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og transition</c>.</summary>
internal sealed class TransitionCommand : Command
{
    private readonly Terminal terminal;
    private readonly ModelOptions models;
    private readonly ReformOption reformFile = new();

    private readonly Option<int> window = new("--periods")
    {
        Description = "How many of the first periods the tables show.",
        HelpName = "N",
        DefaultValueFactory = _ => 10,
    };

    private readonly Option<bool> full = new("--full-decomposition")
    {
        Description = "Split the dynamic change in revenue into behavior and prices.",
    };

    private readonly Option<bool> aggregatesOnly = new("--aggregates-only")
    {
        Description = "Leave the outputs by age and group out of the JSON, of which they are nearly all.",
    };

    public TransitionCommand(Terminal terminal)
        : base("transition", "Solve for the path from today's economy to the long run, from no guess.")
    {
        (this.terminal, models) = (terminal, new(this, terminal) { SolvesTransition = true });
        Add(reformFile);
        Add(window);
        Add(full);
        var results = new ResultOptions(this, terminal, saved: null);
        Add(aggregatesOnly);
        SetAction(parsed => results.Deliver(parsed, () => Solve(parsed)));
    }

    private Findings Solve(ParseResult parsed)
    {
        var (periods, households) = (parsed.GetValue(window), !parsed.GetValue(aggregatesOnly));
        if (periods < 1)
        {
            throw new InputException($"{window.Name} must be at least 1, not {periods}.");
        }

        var model = models.Read(parsed);
        var reformed = parsed.GetValue(reformFile) is { } file ? models.Adjust(model, file) : null;
        using var progress = terminal.Progress("Solving");
        Status<SolverStep> StatusOf(string path) =>
            new(progress, step => Invariant($"the {path}: step {step.Steps}, largest error {step.LargestError:0.0e0}"));
        var baseline = model.SolveTransition(StatusOf("baseline"), terminal.Cancellation);
        var reform = reformed is null ? null : baseline.SolveReform(reformed, StatusOf("reform"), terminal.Cancellation);
        var comparison = reform is null ? null : new TransitionComparison(baseline, reform, periods);
        return new(
            ReformText.Warnings(baseline.Warnings, reform?.Warnings),
            text => TransitionText.Write(text, baseline, comparison, periods, parsed.GetValue(full)),
            json => ReformText.WriteJson(
                json,
                _ => baseline.WriteJson(json, households, cancellation: terminal.Cancellation),
                reform is null ? null : _ => reform.WriteJson(json, households, comparison, terminal.Cancellation)),
            () => TransitionCharts.Of(baseline, reform));
    }
}
