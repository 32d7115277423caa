using System.CommandLine;
using OgGen.Cli.Params;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Insight;

/// <summary><c>oggen solve</c>: the value of a parameter at which a reform raises a target.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> reform = new("REFORM") { Description = "The reform to complete." };
    private readonly Option<string> vary = new("--vary")
    {
        Description = "The parameter to solve for, which is set in the first year.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Option<string> column = new("--column")
    {
        Description = "Vary only this filing status or number of children, not all in proportion.",
        HelpName = "CHOICE",
    };
    private readonly YearsOption years = new(new(2026, 2035));
    private readonly Option<double> target = new("--target")
    {
        Description = "The change in combined revenue, in dollars, summed over the years; 0 by default.",
        HelpName = "DOLLARS",
    };
    private readonly OutputOption output = new() { Description = "Write the completed reform here, and not to standard output." };
    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly PolicyOptions policyOptions = new();
    private readonly TaxDataOptions dataOptions;
    private readonly Terminal terminal;

    public SolveCommand(Terminal terminal)
        : base("solve", "Find the value of a parameter at which a reform raises a given sum.")
    {
        this.terminal = terminal;
        Arguments.Add(reform);
        Array.ForEach<Option>(
            [
                vary, column, years, target, output, policyOptions.Baseline, data, policyOptions.Assumptions,
                policyOptions.LegacyCpiOffset,
            ],
            Options.Add);
        dataOptions = new TaxDataOptions(this);
        SetAction(Run);
    }

    private static string Dollars(double amount) => (Math.Round(amount) < 0 ? "-$" : "$") + TextTable.Number(Math.Abs(amount), 0);

    private static InputException OutOfReach(SolveOptions options, IReadOnlyList<GoalTrial> trials, YearSpan span)
    {
        var (least, most) = (trials.MinBy(trial => trial.Outcome), trials.MaxBy(trial => trial.Outcome));
        return new(
            $"No value of {options.Parameter} brings the reform to {Dollars(options.Target)} over {span}. "
            + $"It may be from {PolicyText.Of(trials.Min(trial => trial.Value))} to "
            + $"{PolicyText.Of(trials.Max(trial => trial.Value))}, "
            + (least.Outcome == most.Outcome
                ? $"and the reform raises {Dollars(least.Outcome)} throughout."
                : $"and the reform then raises from {Dollars(least.Outcome)} (at {PolicyText.Of(least.Value)}) to "
                    + $"{Dollars(most.Outcome)} (at {PolicyText.Of(most.Value)})."));
    }

    private void Run(ParseResult parsed)
    {
        var (span, policies) = (parsed.GetRequiredValue(years), policyOptions.Read(parsed, terminal));
        var given = policies.Load(parsed.GetRequiredValue(reform));
        policies.Apply(policies.Unreformed, given);
        var options = new SolveOptions(PolicyText.Find(parsed.GetRequiredValue(vary)).Name)
        {
            Target = double.IsFinite(parsed.GetValue(target))
                ? parsed.GetValue(target)
                : throw new InputException("--target must be a finite number of dollars."),
            Choice = parsed.GetValue(column),
            Reform = policies.Options,
            Unreformed = policies.Unreformed,
            Scoring = new()
            {
                FirstYear = span.First,
                LastYear = span.Last,
                Exact = dataOptions.IsExact(parsed),
                Assumptions = policies.Assumptions,
                Run = new() { CancellationToken = terminal.Cancellation },
            },
        };

        var path = parsed.GetValue(output);
        using var file = path is null ? OutputFile.Create(terminal.OpenOutput()) : OutputFile.Create(path);
        var solved = ReformSolver.Solve(
            policies.Baseline, given, dataOptions.Load(parsed.GetRequiredValue(data), span.First, parsed, terminal), options);
        if (solved.Search.Status == GoalStatus.OutOfReach)
        {
            throw OutOfReach(options, solved.Search.Trials, span);
        }

        // With the new value the reform may call for further notices.
        policies.Apply(policies.Unreformed, solved.Reform);
        var parts = solved.Reform.ToJson();
        file.Stream.Write(System.Text.Encoding.UTF8.GetBytes(parts[^1]));
        file.Commit();
        (path is null ? terminal.Error : terminal.Out).WriteLine(
            $"With {options.Parameter} at {PolicyText.Of(solved.Value)} from {span.First}, "
            + $"the reform raises {Dollars(solved.Search.Best.Outcome)} over {span}."
            + (solved.Search.Status == GoalStatus.Jump
                ? $" Revenue jumps over {Dollars(options.Target)} there, so no value comes nearer."
                : ""));
        if (parts.Count > 1)
        {
            terminal.Warn("What was written takes the place of the compound reform's last file. Apply it after the others.");
        }
    }
}
