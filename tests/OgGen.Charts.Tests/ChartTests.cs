using OgGen.Tax;

namespace OgGen.Charts.Tests;

public class ChartTests
{
    [Fact]
    public void A_page_holds_its_drawing_library_and_may_fetch_nothing()
    {
        var html = new Chart("T", "x", "y") { Series = [new("a", [1, 2], [0.5, double.NaN])] }.ToHtml("Tab");

        Assert.Contains("<title>Tab</title>", html, StringComparison.Ordinal);
        Assert.Contains("* plotly.js (basic - minified) v", html, StringComparison.Ordinal);
        Assert.Contains("default-src 'none'", html, StringComparison.Ordinal);
        Assert.Equal("[0.5,null]", Pages.Figures(html).Single()["data"]![0]!["y"]!.ToJsonString());
    }

    [Fact]
    public void Text_stays_text()
    {
        const string Markup = "</script><b title=\"x\">&";

        var html = new Chart(Markup, Markup, Markup) { Series = [new(Markup, [1], [1]) { Labels = [Markup] }] }.ToHtml();

        Assert.DoesNotContain("<b title", html, StringComparison.Ordinal);
        Assert.Equal("&lt;/script&gt;&lt;b title=\"x\"&gt;&amp;", (string?)Pages.Figures(html).Single()["data"]![0]!["name"]);
    }

    [Fact]
    public void Decile_bars_are_as_thick_as_their_groups_are_large()
    {
        var graph = new DecileGraph("T", "x", "y")
        {
            Labels = ["low", "mid", "90-95", "95-99", "Top 1%"],
            Change = [1, 2, 3, 4, 5],
            BottomWidth = 0.5,
        };

        var bars = graph.ToChart().Series.Single();

        Assert.Equal([0.4, 0.8, 0.4, 0.32, 0.08], bars.Thickness!.Select(thickness => Math.Round(thickness, 9)));
        Assert.Equal(
            [Reports.Palette.Blue, Reports.Palette.Blue, Reports.Palette.Red, Reports.Palette.Red, Reports.Palette.Red],
            bars.PointColors);
    }
}
