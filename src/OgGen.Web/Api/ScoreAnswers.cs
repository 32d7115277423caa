using OgGen.Reports;

namespace OgGen.Web.Api;

/// <summary>What a reform does to the whole population. These are the calls that the commands make.</summary>
internal static class ScoreAnswers
{
    public static JsonObject Score(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing(Proposal.Members));
        var score = bench.Score(proposal, [proposal.Reformed], request.Cancellation);
        var hasReform = proposal.Reform.Length > 0;
        return new()
        {
            ["years"] = Answers.Of(score.YearTable()),
            ["deciles"] = score.Deciles.Count > 0 ? Answers.Of(score.DecileTable()) : null,
            ["decile_year"] = score.DecileYear,
            ["scale"] = new JsonObject
            {
                ["size"] = score.Scale.Size(),
                ["name"] = bench.Model.Words.Money(score.Scale),
                ["decimals"] = score.Scale.Decimals(),
            },
            ["notes"] = Answers.List(score.Notes),
            ["warnings"] = Answers.Of(hasReform ? proposal.Reformed.Warnings : []),
            ["notices"] = Answers.List(hasReform ? proposal.Reformed.Notices : []),
        };
    }

    public static JsonObject Provisions(Workbench bench, Request request)
    {
        var (score, titles) = Stacked(bench, bench.Read(request.Allowing(Proposal.Members)), request);
        return Answers.Of(score.StageTable(titles));
    }

    public static JsonObject Table(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing([.. Proposal.Members, "kind", "by", "poverty_line"]));
        var by = request.Text("by") is { } text ? Breakdown.Parse(bench.Model, text) : null;
        var line = request.Text("poverty_line") is { } level ? PovertyLine.Parse(level) : null;
        var sides = bench.Compare(proposal, request.Cancellation);
        var tables = sides.Tabulate(new() { By = by });
        request.Cancellation.ThrowIfCancellationRequested();
        var table = request.Text("kind") switch
        {
            "winners" => tables.Winners(GainMeasure.Burden),
            "poverty" => tables.Poverty(line, GainMeasure.Burden),
            "inequality" => tables.Inequality(GainMeasure.Burden),
            "difference" => tables.Difference(),
            "distribution" => tables.Distribution(),
            _ => throw new InputException("\"kind\" must be winners, poverty, inequality, difference or distribution."),
        };
        return Answers.Of(table).And(("method", Answers.List(bench.Model.DescribeMethod(sides.Reform))));
    }

    public static string Report(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing([.. Proposal.Members, "title"]));
        var (score, titles) = Stacked(bench, proposal, request);
        var baseline = Vocabulary.Inside(bench.Site.BaselineName);
        return new ReformReport(Workbench.Stoppable(proposal.Study, request.Cancellation), proposal.Reformed)
        {
            Title = request.Text("title") ?? (titles is [var only] ? $"Reform: {Vocabulary.Inside(only)}" : "A reform"),
            BaselineName = proposal.Study == bench.Site.Study ? baseline : $"a baseline that departs from {baseline}",
            Estimate = score,
            Provisions = titles.Length > 1 ? titles : [],
        }.ToHtml();
    }

    private static (Estimate Score, string[] Titles) Stacked(Workbench bench, Proposal proposal, Request request)
    {
        var provisions = proposal.Study.Unreformed.Provisions(proposal.Reform);
        Legislation[] stages = [.. provisions.Select(one => one.Law)];
        return stages.Length > 0
            ? (bench.Score(proposal, stages, request.Cancellation), [.. provisions.Select(one => one.Title)])
            : throw new InputException("The reform changes nothing. Give it a parameter.");
    }
}
