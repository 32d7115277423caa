using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Calc;

/// <summary><c>calc</c>: a row of results for each record.</summary>
internal sealed class CalcCommand : Command
{
    // With 200 variables a batch takes about 50 MB.
    private const int BatchSize = 1 << 15;

    private readonly Argument<string?> input;
    private readonly YearOption year;
    private readonly VariablesOption variables;
    private readonly Option<string> rateInput;
    private readonly OutputOption output = new()
    {
        Description =
            "Write to this file, as CSV or, by its ending, .csv.gz, .parquet or .xlsx. By default, CSV goes to standard output.",
    };

    private readonly StudyOptions study;
    private readonly Model model;
    private readonly Terminal terminal;

    public CalcCommand(Model model, Terminal terminal)
        : base("calc", $"Calculate the results of each {model.Words.Record}.")
    {
        (this.model, this.terminal, year, variables) = (model, terminal, new(model), new(model));
        input = new("INPUT") { Description = DataOptions.Help(model), Arity = ArgumentArity.ZeroOrOne };
        rateInput = new("--mtr")
        {
            Description = $"Add exact marginal rates on a variable such as {model.ExampleInput}: "
                + $"{string.Join(", ", model.Outcomes.Select(outcome => outcome.RateName))} and mtr_{model.RevenueName}. "
                + "Rates do not see jumps, so mtr_jump is 1 where there is one within the next 0.01.",
            HelpName = "VARIABLE",
        };
        Arguments.Add(input);
        Array.ForEach<Option>([year, variables, output, rateInput], Options.Add);
        study = new(this, model, Takes.Law | Takes.Date | Takes.Reform | Takes.Input | Takes.Calculation | Takes.Rates);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        Invocation.RequireNoOption(this, parsed.GetValue(input));
        if (parsed.GetValue(input) is { } named && named != model.Data?.Name && parsed.GetResult(year) is not { Implicit: false })
        {
            throw new InputException(
                $"{named} is taken as it stands, so say which year's law applies, as in --year {parsed.GetValue(year)}.");
        }

        model.WarmUp(totalsOnly: false);
        var (columns, when, path, rates) =
            (variables.Read(parsed), parsed.GetValue(year), parsed.GetValue(output), Rates(parsed));
        columns = model.Entities is not null && rates is not null ? WithRateInput(columns, rates.Input!) : columns;
        var setup = study.Read(parsed, terminal, when);

        using var file = path is null ? OutputFile.Create(terminal.OpenOutput()) : OutputFile.Create(path);
        using (var progress = terminal.Progress("Calculating"))
        using (var writer = new TableWriter(file.Stream, TableWriter.FormatOf(path)))
        {
            foreach (var batch in (setup.Data with { Source = parsed.GetValue(input) }).LoadBatches(when, BatchSize, progress))
            {
                setup.NoteProjection(batch);
                var calculation = setup.Study(batch).Calculate(when, setup.Reformed);
                var results = calculation.Calculate(columns).ToTable(columns);
                writer.Write(
                    rates is null ? results : new([.. results.Columns, .. RateColumns(calculation, rates, columns)]),
                    terminal.Cancellation);
            }

            writer.Complete();
        }

        file.Commit();
    }

    // A rate is on one record's input, so the rows must be those of that entity or of its members.
    private static Column[] WithRateInput(Column[] columns, Column input) => [.. columns.Union([input])];

    private static IEnumerable<TableColumn> RateColumns(Calculation calculation, RateRequest request, Column[] columns)
    {
        TableColumn[] rates =
        [
            .. RecordRates.Of(calculation, request).ToTable().Columns,
            new("mtr_jump", Array.ConvertAll(RecordRates.FindJumps(calculation, request), jumps => jumps ? 1 : 0)),
        ];
        return calculation.Inputs().First is EntitySet { Grouping.Entities: var entities } groups
            ? rates.Select(rate => groups.Sets[entities.LevelOf(columns).Index].ToColumn(rate, entities.OwnerOf(request.Input!)))
            : rates;
    }

    private RateRequest? Rates(ParseResult parsed)
    {
        if (parsed.GetValue(rateInput) is not { } name)
        {
            return study.Given(parsed, OptionScope.Rates) is { } idle
                ? throw new InputException($"{idle} changes only marginal rates. Add --mtr {model.ExampleInput}, or drop it.")
                : null;
        }

        Column[] known = [.. model.AllRateInputs.Select(one => one.Column)];
        return new(Array.Find(known, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                $"--mtr: There is no marginal rate on \"{name}\". Choose one of {string.Join<Column>(", ", known)}."))
        {
            IsForEachMember = model.Entities is not null,
        };
    }
}
