using static OgGen.Reports.Wording;

namespace OgGen.Reports;

/// <summary>A report's chart and tables of revenue.</summary>
internal sealed class RevenueSection(Estimate score)
{
    private readonly string span = Years(score.Span.First, score.Span.Last);
    private readonly string symbol = score.Model.Words.Currency.Symbol;
    private readonly Scale scale = score.Scale;

    public (string Value, string Caption) Headline =>
        (Amount(score.TotalChange.Revenue, symbol, signed: true), $"change in revenue, {span}");

    private string Unit => Vocabulary.Capitalized(score.Model.Words.Money(scale));

    private string[] ChangeHeadings =>
    [
        .. score.Model.Outcomes.Select(outcome => $"Change in {Vocabulary.Inside(outcome.Title)}"),
        score.Model.HasOnlyTaxes ? "Total change" : "Change in revenue",
    ];

    public void AddTo(HtmlPage page, IReadOnlyList<string> provisions, string? otherGains)
    {
        var (baseline, change) = (YearEstimate.Sum(score.Years, year => year.Baseline), score.TotalChange.Revenue);
        var share = baseline.Revenue > 0 && score.Model.HasOnlyTaxes
            ? $", or {Percent(100 * Math.Abs(change) / baseline.Revenue)} of what these taxes would bring in"
            : "";
        var when = score.Years.Count > 1 ? $"over {span}" : $"in {span}";
        page.Heading("Revenue").Paragraph(Math.Abs(change) < 0.5
            ? $"The reform does not change revenue {when}.{otherGains}"
            : $"The reform {(change > 0 ? "raises" : "costs")} {Amount(Math.Abs(change), symbol)} {when}{share}.{otherGains}");

        List<string[]> rows = [.. score.Years.Select(year => Row(Years(year.Year, year.Year), year.Baseline, year.Change))];
        if (score.Years.Count > 1)
        {
            page.Heading("Change in revenue, by year", 3).Chart(Bars());
            rows.Add(Row(span, baseline, score.TotalChange));
        }

        page.Table(Table(Unit, ["Year", "Baseline", "Reform", .. ChangeHeadings], rows), totalRow: score.Years.Count);
        if (provisions.Count > 1 && provisions.Count == score.Stages.Count)
        {
            var stacked = provisions.Zip(
                score.Stages, string[] (name, years) => [name, .. Changes(YearEstimate.Sum(years, year => year.Change))]);
            page.Heading("Each provision, on top of those before it", 3).Table(
                Table($"{Unit}, {span}", ["Provision", .. ChangeHeadings], [.. stacked, ["All", .. Changes(score.TotalChange)]]),
                totalRow: provisions.Count);
        }
    }

    private Chart Bars() => new("", "", Unit)
    {
        Series =
        [
            new(
                "Change",
                [.. score.Years.Select(year => (double)year.Year)],
                [.. score.Years.Select(year => Math.Round(year.Change.Revenue / scale.Size(), 3))])
            {
                Style = SeriesStyle.Bars,
                Labels = score.Years.Count <= 12 ? [.. score.Years.Select(year => Years(year.Year, year.Year))] : null,
            },
        ],
        Height = 260,
        IncludesZero = true,
    };

    private string[] Row(string name, OutcomeTotals baseline, OutcomeTotals change) =>
        [name, Cell(baseline.Revenue, signed: false), Cell(baseline.Revenue + change.Revenue, signed: false), .. Changes(change)];

    private string[] Changes(OutcomeTotals change) => Array.ConvertAll(change.All, amount => Cell(amount));

    private string Cell(double amount, bool signed = true) => Number(amount / scale.Size(), scale.Decimals(), signed);
}
