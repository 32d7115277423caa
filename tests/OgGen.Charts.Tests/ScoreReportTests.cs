using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Charts.Tests;

public class ScoreReportTests
{
    [Fact]
    public void A_report_says_what_changes_what_it_raises_and_who_pays()
    {
        var html = (Report("""{"LST": {"2026": 100, "2028": 250}}""", weight: 1e6) with { Title = "Head <i>tax</i>" }).ToHtml();

        var text = Pages.Text(html);
        Assert.StartsWith("|Head <i>tax</i>|", text, StringComparison.Ordinal);
        Assert.Matches(@"\(LST\)\|2026\|\$0\|\$100\|2028\|\$0\|\$250\|", text);
        Assert.Contains("The reform raises $900 million over 2026–2028", text, StringComparison.Ordinal);
        Assert.Contains("|100.0%|of filing units lose in 2026, by $100 on average|", text, StringComparison.Ordinal);
        Assert.Contains("|Data and method|", text, StringComparison.Ordinal);
        Assert.Equal(6, Pages.Figures(html).Length);
    }

    [Theory]
    [InlineData("""{"II_rt7": {"2027": 0.396}}""", "|2027|37%|39.6%|")]
    [InlineData("""{"II_rt7": {"2026": 0.396, "2027": 0.37}}""", "|2026|37%|39.6%|2027|37%|37%|")]
    [InlineData("""{"CTC_is_refundable": {"2026": true}}""", "|2026|No|Yes|")]
    [InlineData("""{"SS_Earnings_thd": {"2026": 400000}}""", "|2026|None|$400,000|")]
    [InlineData("""{"STD": {"2026": [20000, 32200, 16100, 24150, 32200]}}""", "|2026|Single: $16,100|Single: $20,000|")]
    [InlineData("""{"II_em": {"2026": 1000}}""", "|2026|$0|$1,000|")]
    public void Changes_are_listed_in_plain_units_and_indexing_is_not_one(string reform, string rows) =>
        Assert.Contains($"){rows}A value holds", Pages.Text(Report(reform, weight: 1).ToHtml()), StringComparison.Ordinal);

    [Fact]
    public void Spending_on_a_basic_income_is_shown_beside_revenue()
    {
        var text = Pages.Text(Report("""{"UBI_21": {"2026": 1000}}""", weight: 1e6).ToHtml());

        Assert.Contains("|+$2.00 billion|change in value of all benefits in 2026|", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_weights_or_changes_a_report_says_so()
    {
        var text = Pages.Text(Report("{}", weight: 0).ToHtml());

        Assert.Contains("No parameter of the law differs", text, StringComparison.Ordinal);
        Assert.Contains("Gains and losses by income are not shown", text, StringComparison.Ordinal);
    }

    private static ScoreReport Report(string reform, double weight)
    {
        var units = new Table(
            new TableColumn("RECID", new[] { 1, 2 }),
            new TableColumn("MARS", new[] { 1, 1 }),
            new TableColumn("XTOT", new[] { 1, 1 }),
            new TableColumn("n21", [1.0, 1]), new TableColumn("s006", [weight, weight]), new TableColumn("e00300", [30e3, 90e3]));
        return new(Policy.Default, Policy.Default.Adjust(Reform.Parse(reform)), TaxData.FromTable(units, 2026))
        {
            Options = new() { LastYear = 2028 },
        };
    }
}
