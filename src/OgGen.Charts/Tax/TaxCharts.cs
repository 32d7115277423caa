using OgGen.Tax;

namespace OgGen.Charts;

/// <summary>Pictures of the tax model's graphs.</summary>
public static class TaxCharts
{
    private const double BarThickness = 0.8;

    // The parts of the top decile, as shares of it.
    private static readonly double[] TopBars = [0.5, 0.4, 0.1];

    /// <summary>A blue line for the baseline and a red one for the reform.</summary>
    public static Chart ToChart(this RateGraph graph) => Frame(graph) with
    {
        Series =
            [new("Baseline", Places(graph.Percentiles), graph.Baseline), new("Reform", Places(graph.Percentiles), graph.Reform)],
        YFormat = ".1~%",
        Legend = LegendPosition.BottomRight,
    };

    /// <summary>A blue line, and a black one at zero.</summary>
    public static Chart ToChart(this ChangeGraph graph) => Frame(graph) with
    {
        Series = [new("Change", Places(graph.Percentiles), graph.Change)],
        YFormat = ".1f",
        ValueSuffix = "%",
    };

    /// <summary>
    /// A blue bar for each decile and a red one for each part of the top decile, as thick as the group is large.
    /// </summary>
    public static Chart ToChart(this DecileGraph graph)
    {
        var plain = graph.Labels.Count - TopBars.Length;
        double[] sizes = [graph.BottomWidth, .. Enumerable.Repeat(1.0, plain - 1), .. TopBars];
        var bars = new ChartSeries("Change", Places(Enumerable.Range(0, sizes.Length)), graph.Change)
        {
            Style = SeriesStyle.HorizontalBars,
            Labels = graph.Labels,
            Thickness = Array.ConvertAll(sizes, size => size * BarThickness),
            PointColors = [.. sizes.Select((_, bar) => bar < plain ? Palette.Blue : Palette.Red)],
        };

        // plotly.js garbles a format that starts with its sign, so a fill that has no effect comes first.
        return Frame(graph) with { Series = [bars], XFormat = "0=+.1f", ValueSuffix = "%" };
    }

    internal static double[] Places(IEnumerable<int> places) => [.. places.Select(place => (double)place)];

    private static Chart Frame(Graph graph) => new(graph.Title, graph.XLabel, graph.YLabel) { IncludesZero = true };
}
