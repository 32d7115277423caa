using static System.FormattableString;

namespace OgGen.Reports;

/// <summary>
/// One web page on a reform, for a reader who is not an analyst: what it changes, what it raises or costs, who gains and who
/// loses, and how that was estimated. The page needs no network.
/// </summary>
/// <param name="Study">The model, the data and the baseline.</param>
/// <param name="Reformed">The law with the reform.</param>
public sealed record ReformReport(Study Study, Legislation Reformed)
{
    // A longer list of changes would push the results off the first pages.
    private const int MostChangesInFront = 14;

    /// <summary>The page's heading.</summary>
    public string Title { get; init; } = "Reform";

    /// <summary>What the page calls the baseline.</summary>
    public string BaselineName { get; init; } = "current law";

    /// <summary>The score, which sets the years. By default the model's years are scored.</summary>
    public Estimate? Estimate { get; init; }

    /// <summary>What each stage of a stacked <see cref="Estimate"/> is called.</summary>
    public IReadOnlyList<string> Provisions { get; init; } = [];

    private Model Model => Study.Model;

    /// <summary>The page.</summary>
    public string ToHtml() => Page().ToHtml();

    /// <summary>Writes the page, whole or not at all.</summary>
    public void Save(string path) => Page().Save(path);

    /// <summary>Writes the page as UTF-8.</summary>
    public void WriteTo(Stream stream) => Page().WriteTo(stream);

    private HtmlPage Page()
    {
        var score = Estimate ?? Study.Score(Reformed);
        var (revenue, sides) = (new RevenueSection(score), Study.Compare(Reformed, score.DecileYear));
        var distribution = Model.Income is not null && sides.Baseline.Inputs().Read(Model.Weight) is var weights
            && weights.Sum() > 0 && weights.Min() >= 0
                ? new DistributionSection(sides)
                : null;
        var changes = ChangeList.Of(Model, Study.Baseline, Reformed, score.Span);
        var page = new HtmlPage(Title)
            .Heading(Title, 1)
            .Note($"{Model.Title}, {Wording.Years(score.Span.First, score.Span.Last)}, compared with {BaselineName}. "
                + (Model.Responds
                    ? "The estimates include people's responses."
                    : "The estimates assume that people do not change what they do."))
            .Figures([revenue.Headline, .. distribution?.Headlines ?? []])
            .Heading("What the reform changes");
        if (changes.Count == 0)
        {
            page.Paragraph("No parameter of the law differs from the baseline in these years.");
        }
        else if (changes.Count <= MostChangesInFront)
        {
            AddChanges();
        }
        else
        {
            string[] titles = [.. changes.Select(change => change.Parameter.Title).Distinct()];
            var others = titles.Length > MostChangesInFront
                ? Invariant($"It changes {titles.Length - MostChangesInFront} more besides. ")
                : "";
            page.List(titles.Take(MostChangesInFront)).Note($"{others}All the values are listed at the end.");
        }

        revenue.AddTo(page, Provisions, distribution?.OtherGains);
        distribution?.AddTo(page, changes.Exists(change => change.Year > score.DecileYear));
        page.Heading("Data and method").List(Method(sides.Reform, distribution is not null));
        if (changes.Count > MostChangesInFront)
        {
            page.Heading("The changes in full");
            AddChanges();
        }

        return page;

        void AddChanges() => page.Table(ChangeList.ToTable(changes), textColumns: 2)
            .Note("A value holds from the year shown. An amount that is indexed goes on rising.");
    }

    private IEnumerable<string> Method(Calculation reform, bool hasDistribution)
    {
        var (data, words) = (reform.Data, Model.Words);
        var source = data.Description is { } own ? $". {own}"
            : $" from {Path.GetFileName(data.Name)}. " + (data.Growth is not null
                ? Invariant($"They are aged from {data.Year} by the factors and any weights supplied with them.")
                : "Their amounts and weights are the same in every year; only the law changes.");
        yield return $"The data are {Wording.Number(data.Count, 0)} {words.Records}{source}";
        foreach (var note in data.Notes)
        {
            yield return note;
        }

        yield return $"For each {words.Record}, "
            + $"{Wording.List(Model.Outcomes.Select(outcome => Vocabulary.Inside(outcome.Title)))} "
            + $"{(Model.Outcomes.Count > 1 ? "are" : "is")} calculated under both laws and added up by the weights, "
            + "in each year's "
            + $"{words.Currency.Many}.{(Model.HasOnlyTaxes ? "" : " Revenue is taxes less benefits.")}";
        foreach (var sentence in Model.DescribeMethod(reform))
        {
            yield return sentence;
        }

        if (!hasDistribution)
        {
            yield return "Gains and losses by income are not shown, because "
                + (Model.Income is null
                    ? "the model has no measure of income."
                    : "the weights are negative or do not add to more than zero.");
        }

        if (!Model.Responds)
        {
            yield return "The estimate is static: work, saving and the timing of income do not respond to the reform.";
        }

        yield return Model.GrowthResponds
            ? "The reform is assumed to change the growth of incomes, as the analyst's assumptions specify."
            : "The reform is assumed not to change the growth of the economy.";
        yield return $"Calculated with OgGen {typeof(ReformReport).Assembly.GetName().Version!.ToString(3)}. This is not an "
            + "official estimate.";
    }
}
