using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Tables;

/// <summary><c>table</c>: who pays and gets what, and what a reform does to them.</summary>
internal sealed class TableCommand : Command
{
    private const string Combined = "combined";

    private readonly Argument<string> kind = new("TABLE")
    {
        Description =
            "distribution (totals by group), difference (the change in a tax or a benefit), winners (gains and losses), "
                + "inequality (Gini index and top shares), poverty (rates and gaps) or diagnostic (totals by year).",
        DefaultValueFactory = _ => "distribution",
    };

    private readonly YearsOption years;
    private readonly Option<string> outcome;
    private readonly Option<string> line = new("--line")
    {
        Description = "The poverty line: an amount for one person, or a share of the baseline's median; 60% by default.",
        HelpName = "AMOUNT|SHARE%",
    };

    private readonly Option<bool> burden = new("--burden")
    {
        Description = "Judge gains by the change in taxes and benefits, as score does, and not by the model's disposable income.",
    };

    private readonly GroupOptions groups;
    private readonly TableOutput output;
    private readonly StudyOptions study;
    private readonly Model model;
    private readonly Terminal terminal;

    public TableCommand(Model model, Terminal terminal)
        : base("table", "Tabulate results, or a reform's effects, by income group or any other variable.")
    {
        (this.model, this.terminal) = (model, terminal);
        years = new(() => new(model.DefaultYears.First))
        {
            Description = "The year. A diagnostic table also takes a span such as 2026-2035.",
            Aliases = { "--year" },
            DefaultValueFactory = year => new(DateOption.DefaultYear(model, year)),
        };
        outcome = new("--tax", "--outcome")
        {
            Description = "What a difference table shows.",
            HelpName = string.Join('|', OutcomeNames),
        };
        Arguments.Add(kind.AcceptOnlyFromAmong("distribution", "difference", "winners", "inequality", "poverty", "diagnostic"));
        Array.ForEach<Option>([years, outcome, line, burden], Options.Add);
        (groups, output) = (new(this, model), new(this));
        study = new(this, model,
            Takes.Law | Takes.Date | Takes.Baseline | Takes.Reform | Takes.Data | Takes.Calculation | Takes.Response);
        SetAction(Run);
    }

    private IEnumerable<string> OutcomeNames => model.Outcomes.Select(one => one.Alias ?? one.Column.Name).Prepend(Combined);

    private void Run(ParseResult parsed)
    {
        var (name, span) = (parsed.GetRequiredValue(kind), parsed.GetRequiredValue(years));
        var request = groups.Read(parsed) with { KeepsCodes = output.KeepsCodes(parsed) };
        RequireOptionsToApply(name, span, parsed);
        var (chosen, poverty) =
            (Chosen(parsed.GetValue(outcome)), parsed.GetValue(line) is { } text ? PovertyLine.Parse(text) : null);
        model.WarmUp(totalsOnly: false);

        var setup = study.Read(parsed, terminal, span.Last);
        if (setup.Model.Responds && span.Count > 1)
        {
            throw new InputException($"A table with a behavioural response is for one year. Write --year {span.First}.");
        }

        var records = setup.Study(span.First);
        setup.NoteProjection(records.Data);
        var sides = records.Compare(setup.Reformed, span.First);
        if (sides.Baseline.Inputs().Read(model.Weight).Sum() == 0)
        {
            terminal.Warn($"The weights of {records.Data.Name} add up to zero, and so does every total. "
                + $"Give each {model.Words.Record}'s weight in a column {model.Weight}.");
        }

        var measure =
            parsed.GetValue(burden) || model.DisposableIncome is null ? GainMeasure.Burden : GainMeasure.DisposableIncome;
        var (table, rows) = name switch
        {
            "distribution" => (sides.Tabulate(request).Distribution(), request.Rows(model)),
            "difference" => (sides.Tabulate(request).Difference(chosen), request.Rows(model)),
            "winners" => (sides.Tabulate(request).Winners(measure), request.Rows(model)),
            "inequality" => (sides.Tabulate(request).Inequality(measure), null),
            "poverty" => (sides.Tabulate(request).Poverty(poverty, measure), request.By),
            _ => (Diagnostic(sides.Reform, span), null),
        };
        if (name == "winners" && measure == GainMeasure.DisposableIncome)
        {
            NoteUnbalancedGains(sides);
        }

        output.Write(
            new(table.Columns) { Title = $"{span}{groups.Describe(parsed, request, rows)}: {table.Title}" }, parsed, terminal);
    }

    private Outcome? Chosen(string? name) =>
        name is null || name.Equals(Combined, StringComparison.OrdinalIgnoreCase) || name == model.RevenueName
            ? null
            : model.Outcomes.FirstOrDefault(
                one => name.Equals(one.Alias, StringComparison.OrdinalIgnoreCase) || name == one.Column.Name)
                ?? throw new InputException($"--tax is '{name}'. Choose one of {string.Join(", ", OutcomeNames)}.");

    private Table Diagnostic(Calculation calculation, YearRange span)
    {
        using var progress = terminal.Progress("Calculating");
        return calculation.Diagnostic(span.Count, progress);
    }

    private void NoteUnbalancedGains(SideBySide sides)
    {
        double Mean(GainMeasure measure) => sides.Tabulate(new() { By = Breakdown.None }).Winners(measure)["mean"][0];
        if (Math.Abs(Mean(GainMeasure.Burden) - Mean(GainMeasure.DisposableIncome)) >= 1)
        {
            terminal.Error.WriteLine(
                $"Note: these changes in {model.Tables.DisposableIncome.ToLowerInvariant()} do not add up to the "
                + "change in revenue, "
                + $"because the measure of income itself moves. --burden gives gains that do. {model.Incidence}".TrimEnd());
        }
    }

    // An option that is silently passed over would let a table be taken for another.
    private void RequireOptionsToApply(string name, YearRange span, ParseResult parsed)
    {
        Option[] unused = name switch
        {
            "difference" => [line, burden],
            "diagnostic" => [outcome, line, burden, .. groups.All],
            "inequality" => [outcome, line, groups.By, groups.RankAmongAll],
            "poverty" => [outcome],
            "winners" => [outcome, line],
            _ => [outcome, line, burden],
        };
        if (Array.Find(unused, option => parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException($"{given.Name} does not apply to the {name} table. Leave it out.");
        }

        if (span.Count > 1 && name != "diagnostic")
        {
            throw new InputException($"The {name} table is for one year. Write --year {span.First}.");
        }

        if (name is "difference" or "winners" && parsed.GetValue(study.Reform) is null)
        {
            throw new InputException($"The {name} table compares a reform with the baseline. Add --reform FILE.");
        }
    }
}
