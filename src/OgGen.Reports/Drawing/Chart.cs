namespace OgGen.Charts;

/// <summary>Where a chart's legend stands.</summary>
public enum LegendPosition
{
    /// <summary>In a row above the plot, where it hides nothing.</summary>
    Above,

    /// <summary>In the plot's top left corner.</summary>
    TopLeft,

    /// <summary>In the plot's top right corner.</summary>
    TopRight,

    /// <summary>In the plot's bottom left corner.</summary>
    BottomLeft,

    /// <summary>In the plot's bottom right corner.</summary>
    BottomRight,

    /// <summary>In a column to the right of the plot.</summary>
    Beside,
}

/// <summary>A picture of some series. To change its texts or its size, use <c>with</c>.</summary>
/// <param name="Title">The text above the plot.</param>
/// <param name="XLabel">The text below the horizontal axis.</param>
/// <param name="YLabel">The text beside the vertical axis.</param>
public sealed record Chart(string Title, string XLabel, string YLabel)
{
    /// <summary>What is drawn. With more than one series there is a legend.</summary>
    public IReadOnlyList<ChartSeries> Series { get; init; } = [];

    /// <summary>A surface to draw in three dimensions, in place of series.</summary>
    public ChartSurface? Surface { get; init; }

    /// <summary>A place on the horizontal axis to mark with a dashed vertical line.</summary>
    public double? MarkedX { get; init; }

    /// <summary>Small print below the chart, such as its source.</summary>
    public string? Note { get; init; }

    /// <summary>The width in pixels; 850 by default. In a narrower window the chart shrinks.</summary>
    public int Width { get; init; } = 850;

    /// <summary>The height in pixels; 500 by default.</summary>
    public int Height { get; init; } = 500;

    /// <summary>Where the legend stands.</summary>
    public LegendPosition Legend { get; init; }

    /// <summary>The format of the horizontal ticks, in the notation of d3-format, such as <c>.1%</c> or <c>$,.0f</c>.</summary>
    public string? XFormat { get; init; }

    /// <summary>The format of the vertical ticks, likewise.</summary>
    public string? YFormat { get; init; }

    /// <summary>Text after each tick of the axis that shows the values, such as <c>%</c>.</summary>
    public string? ValueSuffix { get; init; }

    /// <summary>Whether the axis that shows the values reaches zero, and has a dark line there.</summary>
    public bool IncludesZero { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>A web page that shows the chart without a network.</summary>
    /// <param name="pageTitle">The name of the browser's tab; by default the chart's title.</param>
    public string ToHtml(string? pageTitle = null) => Page(pageTitle).ToHtml();

    /// <summary>Writes the page of <see cref="ToHtml"/>, whole or not at all.</summary>
    public void Save(string path, string? pageTitle = null) => Page(pageTitle).Save(path);

    private HtmlPage Page(string? title) => new HtmlPage(title ?? Title).Chart(this);
}
