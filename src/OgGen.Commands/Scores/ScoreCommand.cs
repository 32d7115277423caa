using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Scores;

/// <summary><c>score</c>: what a reform raises in each year, and from whom.</summary>
internal sealed class ScoreCommand : Command
{
    // A file is read this many records at a time, so that one of any size can be scored.
    private const int BatchSize = 1 << 16;

    private readonly Argument<string[]> reforms = new("REFORM")
    {
        Description = "A reform: a file or an http(s) address. Several, or a.json+b.json, apply in order.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly YearsOption years;
    private readonly Option<int?> decileYear =
        new("--decile-year") { Description = "The year of the deciles; by default the first.", HelpName = "YEAR" };

    private readonly Option<bool> stacked = new("--stacked")
    {
        Description = "Also show each REFORM's own cost, on top of those before it.",
    };
    private readonly Option<bool> byProvision = new("--provisions")
    {
        Description = "The same for each parameter within the files.",
    };
    private readonly Option<bool> json;
    private readonly OutputOption output = new()
    {
        Description = "Also write the years as CSV or Parquet, or the whole score as .xlsx.",
    };
    private readonly StudyOptions study;
    private readonly ReportOptions report;
    private readonly Model model;
    private readonly Terminal terminal;

    public ScoreCommand(Model model, Terminal terminal)
        : base("score", "Estimate a reform's change in revenue, by year, "
            + $"{(model.HasOnlyTaxes ? "tax" : "tax, benefit")} and income decile.")
    {
        (this.model, this.terminal, years) = (model, terminal, new(() => model.DefaultYears));
        json = new("--json") { Description = $"Write JSON, in {model.Words.Currency.Many}, instead of tables." };
        Arguments.Add(reforms);
        Array.ForEach<Option>([years, decileYear, stacked, byProvision, json, output], Options.Add);
        report = new(this);
        study = new(this, model, Takes.Law | Takes.Baseline | Takes.Data | Takes.Calculation | Takes.Response);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var (names, span) = (parsed.GetRequiredValue(reforms), parsed.GetRequiredValue(years));
        Invocation.RequireNoOption(this, names);
        using var page = report.Open(parsed);
        using var file = parsed.GetValue(output) is { } path ? OutputFile.Create(path) : null;
        model.WarmUp(totalsOnly: study.Given(parsed, OptionScope.Response) is null);
        if (study.NamesNoData(parsed))
        {
            model.WarmUpData();
        }

        var setup = study.Read(parsed, terminal, span.Last);
        var isStacked = parsed.GetValue(stacked) || parsed.GetValue(byProvision);
        var (reformed, provisions) = Provisions(setup, names, isStacked, parsed.GetValue(byProvision));
        Legislation[] stages = provisions.Count > 0 ? [.. provisions.Select(provision => provision.Law)] : [reformed];

        // A report ranks all the records at once.
        var whole = setup.Data.IsDefault || page is not null ? setup.Study(span.First) : null;
        Estimate score;
        using (var progress = terminal.Progress("Scoring"))
        {
            score = whole is not null
                ? new Scorer(whole, span, parsed.GetValue(decileYear)).Score(stages, progress)
                : Scorer.ScoreInBatches(
                    setup.Data.LoadBatches(span.First, BatchSize, progress)
                        .Select(batch => new Scorer(setup.Study(batch), span, parsed.GetValue(decileYear))),
                    stages);
        }

        if (score.Deciles.Count == 0 && model.Income is not null)
        {
            terminal.Warn($"The weights of {setup.Data.Source ?? whole!.Data.Name} do not add up to more than zero. "
                + $"Give each {model.Words.Record}'s weight in a column {model.Weight}.");
        }

        if (page is not null)
        {
            report.Write(page, whole!, reformed, score, provisions, names, parsed.GetValue(study.Baseline), parsed);
        }

        if (file is not null)
        {
            ScoreFile.Write(file, parsed.GetValue(output)!, score, provisions, terminal.Cancellation);
        }

        if (parsed.GetValue(json))
        {
            ScoreJson.Write(terminal.OpenOutput(), score, provisions);
        }
        else
        {
            new ScoreText(score).Write(terminal.Out, provisions);
        }
    }

    private static (Legislation Reformed, List<Provision> Provisions) Provisions(
        Setup setup, string[] names, bool isStacked, bool splitsFiles)
    {
        var (law, provisions) = (setup.Unreformed, new List<Provision>());
        foreach (var name in names)
        {
            var reform = setup.Load(name);
            provisions.AddRange(splitsFiles ? law.Provisions(reform) : isStacked ? [law.AsProvision(name, reform)] : []);
            law = setup.Shown(law.Adjust(reform));
        }

        return (law, provisions);
    }
}
