using OgGen.Tax;
using static OgGen.Charts.Wording;

namespace OgGen.Charts;

/// <summary>A report's chart and tables of revenue.</summary>
internal sealed class RevenueSection
{
    private static readonly string[] ChangeHeadings = ["Change in income tax", "Change in payroll tax", "Total change"];

    private readonly Score score;
    private readonly string span;
    private readonly (double Size, string Name, int Decimals) unit;

    public RevenueSection(Score score)
    {
        (this.score, span) = (score, Years(score.Years[0].Year, score.Years[^1].Year));
        var largest = score.Years.Max(year => Math.Max(Math.Abs(year.Baseline.CombinedTax), Math.Abs(year.Reform.CombinedTax)));
        unit = largest >= 2e11 ? (1e9, "Billions of dollars", 1)
            : largest >= 2e8 ? (1e6, "Millions of dollars", 1)
            : (1, "Dollars", 0);
    }

    public (string Value, string Caption) Headline =>
        (Amount(score.TotalChange.CombinedTax, signed: true), $"change in revenue, {span}");

    public void AddTo(HtmlPage page, IReadOnlyList<string> provisions, string? spending)
    {
        var (baseline, change) = (Sum(score.Years, year => year.Baseline), score.TotalChange.CombinedTax);
        var share = baseline.CombinedTax > 0
            ? $", or {Percent(100 * Math.Abs(change) / baseline.CombinedTax)} of what these taxes would bring in"
            : "";
        var when = score.Years.Count > 1 ? $"over {span}" : $"in {span}";
        page.Heading("Revenue").Paragraph(Math.Abs(change) < 0.5
            ? $"The reform does not change revenue {when}.{spending}"
            : $"The reform {(change > 0 ? "raises" : "costs")} {Amount(Math.Abs(change))} {when}{share}.{spending}");
        List<string[]> rows = [.. score.Years.Select(year => Row(Years(year.Year, year.Year), year.Baseline, year.Change))];
        if (score.Years.Count > 1)
        {
            page.Heading("Change in revenue, by year", 3).Chart(Bars());
            rows.Add(Row(span, baseline, score.TotalChange));
        }

        page.Table(Table(unit.Name, ["Year", "Baseline", "Reform", .. ChangeHeadings], rows), totalRow: score.Years.Count);
        if (provisions.Count > 1 && provisions.Count == score.Provisions.Count)
        {
            var stacked =
                provisions.Zip(score.Provisions, string[] (name, years) => [name, .. Changes(Sum(years, year => year.Change))]);
            page.Heading("Each provision, on top of those before it", 3).Table(
                Table(
                    $"{unit.Name}, {span}",
                    ["Provision", .. ChangeHeadings],
                    [.. stacked, ["All", .. Changes(score.TotalChange)]]),
                totalRow: provisions.Count);
        }
    }

    private static Revenue Sum(IEnumerable<YearScore> years, Func<YearScore, Revenue> part) =>
        years.Aggregate(default(Revenue), (total, year) => total + part(year));

    private Chart Bars() => new("", "", unit.Name)
    {
        Series =
        [
            new(
                "Change",
                TaxCharts.Places(score.Years.Select(year => year.Year)),
                [.. score.Years.Select(year => Math.Round(year.Change.CombinedTax / unit.Size, 3))])
            {
                Style = SeriesStyle.Bars,
                Labels = [.. score.Years.Select(year => Years(year.Year, year.Year))],
            },
        ],
        Height = 260,
        IncludesZero = true,
    };

    private string[] Row(string name, Revenue baseline, Revenue change) =>
        [
            name,
            Cell(baseline.CombinedTax, signed: false),
            Cell(baseline.CombinedTax + change.CombinedTax, signed: false),
            .. Changes(change),
        ];

    private string[] Changes(Revenue change) => [Cell(change.IncomeTax), Cell(change.PayrollTax), Cell(change.CombinedTax)];

    private string Cell(double dollars, bool signed = true) => Number(dollars / unit.Size, unit.Decimals, signed);
}
