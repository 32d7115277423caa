using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Insight;

/// <summary><c>solve</c>: the value of a parameter at which a reform raises a target.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> reform = new("REFORM")
    {
        Description = "The reform to complete. a.json+b.json applies two in order.",
    };
    private readonly Option<string> vary = new("--vary")
    {
        Description = "What to solve for, which is set in the first year: a parameter, or SCHEDULE.BAND.rate or the like.",
        HelpName = "NAME",
        Required = true,
    };

    private readonly Option<string> column = new("--column")
    {
        Description = "Vary only this choice of the parameter's label, not all in proportion.",
        HelpName = "CHOICE",
    };

    private readonly YearsOption years;
    private readonly Option<double> target;
    private readonly OutputOption output = new()
    {
        Description = "Write the whole completed reform here, and not to standard output.",
    };
    private readonly StudyOptions study;
    private readonly Currency currency;
    private readonly Terminal terminal;

    public SolveCommand(Model model, Terminal terminal)
        : base("solve", "Find the value of a parameter at which a reform raises a given sum.")
    {
        (this.terminal, currency, years) = (terminal, model.Words.Currency, new(() => model.DefaultYears));
        target = new("--target")
        {
            Description = $"The change in revenue, in {currency.Many}, summed over the years; 0 by default.",
            HelpName = "AMOUNT",
        };
        Arguments.Add(reform);
        Array.ForEach<Option>([vary, column, years, target, output], Options.Add);
        study = new(this, model, Takes.Law | Takes.Baseline | Takes.Data | Takes.Calculation | Takes.Response);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var span = parsed.GetRequiredValue(years);
        var setup = study.Read(parsed, terminal, span.Last);
        setup.Model.WarmUp(totalsOnly: !setup.Model.Responds);
        var given = setup.Load(parsed.GetRequiredValue(reform));
        var reformed = setup.Shown(setup.Unreformed.Adjust(given));
        var request = new SolveRequest(Dial.Find(reformed, parsed.GetRequiredValue(vary), span.First).Name)
        {
            Target = double.IsFinite(parsed.GetValue(target))
                ? parsed.GetValue(target)
                : throw new InputException($"--target must be a finite number of {currency.Many}."),
            Choice = parsed.GetValue(column),
            Years = span,
        };

        var path = parsed.GetValue(output);
        using var file = path is null ? OutputFile.Create(terminal.OpenOutput()) : OutputFile.Create(path);
        var records = setup.Study(span.First);
        setup.NoteProjection(records.Data);
        var solved = records.Solve(given, request);
        if (solved.Search.Status == GoalStatus.OutOfReach)
        {
            throw request.OutOfReach(currency, solved.Search.Trials);
        }

        // With the new value the reform may call for further notices.
        setup.Shown(setup.Unreformed.Adjust(solved.Reform));
        file.Stream.Write(System.Text.Encoding.UTF8.GetBytes(ReformFiles.ToJson(setup.Unreformed, solved.Reform)));
        file.Commit();
        (path is null ? terminal.Error : terminal.Out).WriteLine(
            $"With {request.Parameter} at {ParameterValues.Text(solved.Value)} from {span.First}, "
            + $"the reform raises {currency.Sum(solved.Search.Best.Outcome)} over {span}."
            + (solved.Search.Status == GoalStatus.Jump ? $" Revenue jumps over {currency.Sum(request.Target)} there, so no "
            + "value comes nearer." : ""));
    }
}
