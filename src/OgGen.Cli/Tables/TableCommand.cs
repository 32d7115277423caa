using System.CommandLine;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Tables;

/// <summary><c>oggen table</c>: who pays what, and what a reform does to them.</summary>
internal sealed class TableCommand
{
    private const int DefaultYear = 2026;

    private readonly Argument<string> kind = new("TABLE")
    {
        Description =
            "distribution (totals by group), difference (the change in a tax), winners (gains and losses in after-tax income), "
                + "inequality (Gini index and top shares) or diagnostic (national totals by year).",
    };

    private readonly YearsOption years = new(new YearSpan(DefaultYear, DefaultYear))
    {
        Description = "The year. A diagnostic table also takes a span such as 2026-2035.",
        Aliases = { "--year" },
    };

    private readonly Option<TaxMeasure> tax =
        new("--tax") { Description = "The tax of a difference table.", HelpName = "combined|income|payroll" };
    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly BehaviorOption behavior = new();
    private readonly PolicyOptions policy = new();
    private readonly GroupOptions groups;
    private readonly TaxDataOptions units;
    private readonly TableOutput output;

    private TableCommand(Command command)
    {
        command.Arguments.Add(kind.AcceptOnlyFromAmong("distribution", "difference", "winners", "inequality", "diagnostic"));
        Array.ForEach<Option>(
            [policy.Reform, policy.Baseline, policy.Assumptions, behavior, policy.LegacyCpiOffset, years, tax],
            command.Options.Add);
        (groups, output) = (new GroupOptions(command), new TableOutput(command));
        command.Options.Add(data);
        units = new TaxDataOptions(command);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("table", "Tabulate taxes, or a reform's effects, by income group or any other variable.");
        var table = new TableCommand(command);
        command.SetAction(parsed => table.Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var (name, span, options) = (parsed.GetRequiredValue(kind), parsed.GetRequiredValue(years), groups.Read(parsed));
        RequireOptionsToApply(name, span, parsed);
        WarmUp.ForCalculator();
        var choice = policy.Read(parsed, terminal);
        var sides = Comparison.Create(
            choice.Baseline,
            choice.Reformed,
            units.Load(parsed.GetRequiredValue(data), span.First, parsed, terminal),
            span.First,
            choice.Assumptions,
            new() { Exact = units.IsExact(parsed), Run = new() { CancellationToken = terminal.Cancellation } });
        if (sides.Baseline.TotalWeight == 0)
        {
            terminal.Warn($"The weights of {sides.Baseline.Data.Name} add up to zero, and so does every total. "
                + "Give each unit's weight in a column s006.");
        }

        if (behavior.Read(parsed, choice.Assumptions, terminal) is { HasAnyResponse: true } response)
        {
            sides = span.Count == 1
                ? sides.Respond(response.For(span.First)).Comparison
                : throw new InputException($"A table with a behavioural response is for one year. Write --year {span.First}.");
        }

        var counts = options.CountPeople ? "people" : "filing units";
        var taxName = parsed.GetValue(tax).ToString().ToLowerInvariant();
        var (table, title) = name switch
        {
            "distribution" => (sides.DistributionTables(options).Reform, $"Millions of {counts} and billions of dollars"),
            "difference" => (
                sides.DifferenceTable(parsed.GetValue(tax), options),
                $"The change in {taxName} tax, on average in dollars and in all in billions; millions of {counts}"),
            "winners" => (sides.WinnersAndLosers(options), $"Millions of {counts}; changes in after-tax income in dollars"),
            "inequality" => (sides.InequalityTable(options), $"Inequality among {counts}"),
            _ => (Diagnostic(sides.Reform, span, terminal), "Millions of filing units (#m) and billions of dollars ($b)"),
        };
        output.Write(new Table(table.Columns)
        {
            Title = $"{span}{(name is "diagnostic" or "inequality" ? "" : $" by {groups.Describe(parsed)}")}: {title}",
        }, parsed, terminal);
    }

    private static Table Diagnostic(Calculator calculator, YearSpan span, Terminal terminal)
    {
        using var progress = terminal.Progress("Calculating");
        return calculator.DiagnosticTable(span.Count, progress);
    }

    // An option that is silently passed over would let a table be taken for another.
    private void RequireOptionsToApply(string name, YearSpan span, ParseResult parsed)
    {
        Option[] unused = name switch
        {
            "difference" => [],
            "diagnostic" => [tax, .. groups.All],
            "inequality" => [tax, groups.By, groups.RankAmongAll],
            _ => [tax],
        };
        if (Array.Find(unused, option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException($"{given.Name} does not apply to the {name} table. Leave it out.");
        }

        if (span.Count > 1 && name != "diagnostic")
        {
            throw new InputException($"The {name} table is for one year. Write --year {span.First}.");
        }

        if (name is "difference" or "winners" && parsed.GetValue(policy.Reform) is null)
        {
            throw new InputException($"The {name} table compares a reform with the baseline. Add --reform FILE.");
        }
    }
}
