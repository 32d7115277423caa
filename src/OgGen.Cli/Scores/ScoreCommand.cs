using System.CommandLine;
using OgGen.Tax;

namespace OgGen.Cli.Scores;

/// <summary><c>oggen score</c>: what a reform raises in each year, and from whom.</summary>
internal sealed class ScoreCommand : Command
{
    private readonly Argument<string[]> reforms = new("REFORM")
    {
        Description = "A reform: a file or an http(s) address. Several, or a.json+b.json, apply in order.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly YearsOption years = new(new YearSpan(2026, 2035));
    private readonly Option<int?> decileYear =
        new("--decile-year") { Description = "The year of the deciles; by default the first.", HelpName = "YEAR" };
    private readonly Option<bool> stacked =
        new("--stacked") { Description = "Also show each REFORM's own cost, on top of those before it." };
    private readonly Option<bool> json = new("--json") { Description = "Write JSON, in dollars, instead of tables." };

    private readonly BehaviorOption behavior = new();
    private readonly PolicyOptions policyOptions = new();
    private readonly TaxDataOptions dataOptions;
    private readonly ReportOptions report;
    private readonly Terminal terminal;

    public ScoreCommand(Terminal terminal)
        : base("score", "Estimate a reform's change in revenue, by year, tax and income decile.")
    {
        this.terminal = terminal;
        Arguments.Add(reforms);
        Option[] options =
            [
                policyOptions.Baseline, data, years, decileYear, stacked, policyOptions.Assumptions, behavior,
                policyOptions.LegacyCpiOffset, json,
            ];
        Array.ForEach(options, Options.Add);
        report = new ReportOptions(this);
        dataOptions = new TaxDataOptions(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var (names, span) = (parsed.GetRequiredValue(reforms), parsed.GetRequiredValue(years));
        if (Array.Find(names, name => name.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(name)) is { } mistyped)
        {
            throw new InputException(
                $"There is no option {mistyped}.{Text.NearestName.Suggest(mistyped, Options.Select(option => option.Name))}");
        }

        using var page = report.Open(parsed);
        Action warmUp = parsed.GetValue(behavior) is null ? WarmUp.ForScoring : WarmUp.ForCalculator;
        warmUp();
        var policies = policyOptions.Read(parsed, terminal);
        List<Policy> stages = [];
        foreach (var name in names)
        {
            stages.Add(policies.Apply(name, stages.Count > 0 ? stages[^1] : null));
        }

        var options = new ScoreOptions
        {
            FirstYear = span.First,
            LastYear = span.Last,
            DecileYear = parsed.GetValue(decileYear),
            Exact = dataOptions.IsExact(parsed),
            Assumptions = policies.Assumptions,
            Behavior = behavior.Read(parsed, policies.Assumptions, terminal),
            Run = new() { CancellationToken = terminal.Cancellation },
        };
        var units = dataOptions.Load(parsed.GetRequiredValue(data), span.First, parsed, terminal);
        var provisions = parsed.GetValue(stacked) ? names : [];
        var score = Score(policies.Baseline, provisions.Length > 0 ? stages : [stages[^1]], units, options);
        if (page is not null)
        {
            report.Write(page, new(policies.Baseline, stages[^1], units)
            {
                Options = options,
                Score = score,
            }, names, parsed.GetValue(policyOptions.Baseline), parsed);
        }

        if (parsed.GetValue(json))
        {
            ScoreJson.Write(terminal.OpenOutput(), score, provisions);
        }
        else
        {
            ScoreText.Write(terminal.Out, score, provisions);
        }
    }

    private Score Score(Policy baseline, List<Policy> stages, TaxData units, ScoreOptions options)
    {
        Score score;
        using (var progress = terminal.Progress("Scoring"))
        {
            score = Scoring.Stacked(baseline, stages, units, options with { Progress = progress });
        }

        if (score.Deciles.Count == 0)
        {
            terminal.Warn(
                $"The weights of {units.Name} do not add up to more than zero. Give each unit's weight in a column s006.");
        }

        return score;
    }
}
