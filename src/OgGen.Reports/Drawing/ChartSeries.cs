namespace OgGen.Charts;

/// <summary>How a series is drawn.</summary>
public enum SeriesStyle
{
    /// <summary>A solid line.</summary>
    Line,

    /// <summary>A dashed line.</summary>
    Dashed,

    /// <summary>A dot for each point.</summary>
    Points,

    /// <summary>A solid line with a dot at each point.</summary>
    LineWithPoints,

    /// <summary>Upright bars, beside those of other series.</summary>
    Bars,

    /// <summary>Bars that lie on their side: <c>X</c> is a bar's place from the bottom, and <c>Y</c> its length.</summary>
    HorizontalBars,

    /// <summary>Like <see cref="HorizontalBars"/>, but laid end to end with those of other series.</summary>
    StackedHorizontalBars,
}

/// <summary>Points of a <see cref="Chart"/>. A value that is not finite leaves a gap.</summary>
/// <param name="Name">The name in the legend.</param>
/// <param name="X">Each point's place.</param>
/// <param name="Y">Each point's value.</param>
public sealed record ChartSeries(string Name, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>How it is drawn.</summary>
    public SeriesStyle Style { get; init; }

    /// <summary>A CSS colour. By default series take blue, red and then others in turn.</summary>
    public string? Color { get; init; }

    /// <summary>A colour for each bar or dot, in place of <see cref="Color"/>.</summary>
    public IReadOnlyList<string>? PointColors { get; init; }

    /// <summary>A name for each place, to show on the axis in place of numbers.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>Each bar's thickness, in the units of <see cref="X"/>.</summary>
    public IReadOnlyList<double>? Thickness { get; init; }

    internal bool IsHorizontal => Style is SeriesStyle.HorizontalBars or SeriesStyle.StackedHorizontalBars;
}
