using System.CommandLine;
using OgGen.Commands.Insight;
using OgGen.Json;

namespace OgGen.Commands.Cases;

/// <summary><c>check</c>: households with their expected results, as tests of the model.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string> path = new("CASES")
    {
        Description = "A folder of JSON files, or one file. Each case has a \"household\" and what to \"expect\".",
        DefaultValueFactory = _ => "cases",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print each case and its misses as JSON." };
    private readonly StudyOptions study;
    private readonly Terminal terminal;

    public CheckCommand(Model model, Terminal terminal)
        : base("check", "Run test households, and explain each result that is not the expected one.")
    {
        this.terminal = terminal;
        Arguments.Add(path);
        Options.Add(json);
        study = new(this, model, Takes.Law | Takes.Reform | Takes.Calculation);
        SetAction(Run);
    }

    private static string NameOf(CaseMiss miss) =>
        miss.Variable.Name + (miss.Member is { } member ? $" of member {member + 1}" : "");

    private static string Number(double value) => double.IsFinite(value) ? ((ParameterValue)value).ToJson() : "null";

    private static string Json(CaseResult result) => JsonText.Map(
    [
        ("title", JsonText.Quote(result.Title)),
        ("place", result.Place.File is null ? "null" : JsonText.Quote(result.Place.ToString())),
        ("passes", result.Passes ? "true" : "false"),
        ("problem", ((ParameterValue)result.Problem).ToJson()),
        ("misses", JsonText.List(result.Misses.Select(miss => JsonText.Map(
        [
            ("name", JsonText.Quote(miss.Variable.Name)),
            ("member", miss.Member is { } member ? ((ParameterValue)(member + 1)).ToJson() : "null"),
            ("expected", Number(miss.Expected)),
            ("actual", Number(miss.Actual)),
            ("place", JsonText.Quote(miss.Place.ToString())),
        ])))),
    ]);

    private int Run(ParseResult parsed)
    {
        Invocation.RequireNoOption(this, parsed.GetValue(path));
        var setup = study.Read(parsed, terminal);
        var results = setup.Model.CheckCases(parsed.GetRequiredValue(path), setup.Reformed, terminal.Cancellation);
        terminal.Warn(results.SelectMany(result => result.Warnings).Distinct());
        var failed = results.Where(result => !result.Passes).ToList();
        if (parsed.GetValue(json))
        {
            terminal.Out.WriteLine($"{{\"passed\": {results.Count - failed.Count}, \"failed\": {failed.Count}, \"cases\": [");
            terminal.Out.WriteLine($"  {string.Join(",\n  ", results.Select(Json))}\n]}}");
        }
        else
        {
            failed.ForEach(result => Report(setup.Model, result));
            terminal.Out.WriteLine((failed.Count, results.Count) switch
            {
                (0, 1) => "The case passes.",
                (0, _) => $"All {results.Count} cases pass.",
                _ => $"{failed.Count} of {results.Count} failed.",
            });
        }

        return failed.Count == 0 ? ExitCode.Success : ExitCode.Failure;
    }

    private void Report(Model model, CaseResult result)
    {
        terminal.Out.WriteLine(Terminal.Printable($"FAILED: {result.Title}"));
        if (result.Calculation is not { } calculation)
        {
            terminal.Out.WriteLine(Terminal.Printable($"{result.Problem}\n"));
            return;
        }

        foreach (var miss in result.Misses)
        {
            var (actual, expected) = (ParameterValues.Text(Math.Round(miss.Actual, 8)), ParameterValues.Text(miss.Expected));
            terminal.Out.WriteLine(Terminal.Printable($"{miss.Place}: {NameOf(miss)} is {actual}, not {expected}."));
        }

        var text = new ExplanationText(model, terminal.Out, hasBaseline: false, column => calculation.Members(0, column));
        foreach (var variable in result.Misses.Select(miss => miss.Variable).Distinct())
        {
            terminal.Out.WriteLine();
            text.WriteLines(calculation.Steps(0, variable), calculation.Year);
        }

        terminal.Out.WriteLine();
    }
}
