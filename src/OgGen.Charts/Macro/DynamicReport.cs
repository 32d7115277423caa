using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Charts;

/// <summary>
/// One web page on a dynamic score: revenue, the economy, who gains and loses, and how far to trust it. It needs no network.
/// </summary>
/// <param name="Score">The score, in dollars.</param>
public sealed record DynamicReport(DynamicScore Score)
{
    /// <summary>The page's heading.</summary>
    public string Title { get; init; } = "Dynamic score";

    /// <summary>What the page calls the baseline.</summary>
    public string BaselineName { get; init; } = "current law";

    /// <summary>The page.</summary>
    public string ToHtml() => Page().ToHtml();

    /// <summary>Writes the page, whole or not at all.</summary>
    public void Save(string path) => Page().Save(path);

    /// <summary>Writes the page as UTF-8.</summary>
    public void WriteTo(Stream stream) => Page().WriteTo(stream);

    private HtmlPage Page()
    {
        var (years, charts) = (Score.Years, TransitionCharts.Of(Score.Paths.Baseline, Score.Paths.Reform));
        string Total(Func<DynamicYear, double> amount) => Wording.Amount(years.Sum(amount), "$", signed: true);
        var page = new HtmlPage(Title)
            .Heading(Title, 1)
            .Note($"{Wording.Years(years[0].Year, years[^1].Year)}, compared with {BaselineName}. "
                + "The estimates include the reform's effects on work, saving, wages and interest.")
            .Figures(
                (Total(year => year.Conventional), "revenue, if nobody responds"),
                (Total(year => year.Feedback), "feedback from the economy"),
                (Total(year => year.Dynamic), "revenue in all"),
                (Wording.Percent(Score.LongRunPercentChange("Y"), 2, signed: true), "GDP in the long run"));
        if (!Score.Warnings.IsEmpty)
        {
            page.Heading("Warnings").List(Score.Warnings);
        }

        return page
            .Heading("Revenue")
            .Chart(RevenueChart())
            .Table(Score.RevenueTable(), totalRow: years.Length)
            .Paragraph(Score.DescribeLongRun())
            .Paragraph(Score.DescribeChecks())
            .Heading("The economy")
            .Chart(charts["percent_changes"])
            .Table(Score.EconomyTable(), totalRow: years.Length)
            .Heading("Who gains and who loses")
            .Chart(charts["generations"])
            .Table(Score.GenerationTable())
            .Heading("Method")
            .List(Method());
    }

    private Chart RevenueChart()
    {
        ChartSeries Bars(string name, Func<DynamicYear, double> amount) =>
            new(name, [.. Score.Years.Select(year => (double)year.Year)], [.. Score.Years.Select(year => amount(year) / 1e9)])
            {
                Style = SeriesStyle.Bars,
                Labels = [.. Score.Years.Select(year => Invariant($"{year.Year}"))],
            };

        return new("Change in revenue", "Year", "Billions of dollars")
        {
            Series = [Bars("Conventional", year => year.Conventional), Bars("Dynamic", year => year.Dynamic)],
            IncludesZero = true,
        };
    }

    private IEnumerable<string> Method()
    {
        var values = Score.Paths.Baseline.Model.Values;
        yield return Invariant($"The economy is OG-Core's model of overlapping generations, with {values.ActivePeriods} ")
            + Invariant($"ages and {values.GroupShares.Length} lifetime-income groups. The reform is announced at the start of ")
            + Invariant($"{Score.BaselineFit.FirstYear}, and from then on everyone foresees the future.");
        yield return $"Closure: {Score.Closure}";
        yield return $"Tax functions: {Score.Method}";
        yield return "The feedback is the change in all of the model's taxes that the new rates alone do not explain. It is put "
            + "into dollars by setting the model's income and payroll taxes equal to the tax model's, year by year.";
        foreach (var note in Score.Notes)
        {
            yield return note;
        }

        yield return $"Calculated with OgGen {typeof(DynamicReport).Assembly.GetName().Version!.ToString(3)}. "
            + "This is not an official estimate.";
    }
}
