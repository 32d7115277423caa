namespace OgGen.Macro;

/// <summary>What a tax model collects in a year, if nobody changes what they do.</summary>
/// <param name="Year">The year.</param>
/// <param name="Baseline">The taxes of the micro table without the reform, in that year's currency.</param>
/// <param name="Reform">The same with it.</param>
public readonly record struct ConventionalRevenue(int Year, double Baseline, double Reform);

/// <summary>What a reform raises in a year, in that year's currency. A cost is negative.</summary>
public sealed record DynamicYear
{
    internal DynamicYear()
    {
    }

    /// <summary>The year.</summary>
    public int Year { get; internal init; }

    /// <summary>What the tax model collects without the reform.</summary>
    public double BaselineRevenue { get; internal init; }

    /// <summary>The tax model's estimate, in which nobody responds.</summary>
    public double Conventional { get; internal init; }

    /// <summary>What changes in work, saving and prices add to that, in all of the macroeconomic model's taxes.</summary>
    public double Feedback { get; internal init; }

    /// <summary>The conventional estimate and the feedback together.</summary>
    public double Dynamic => Conventional + Feedback;

    /// <summary>The conventional estimate as the fitted functions give it, on the tax model's units.</summary>
    public double Fitted { get; internal init; }

    /// <summary>The same on the macroeconomic model's households. This is the change that they respond to.</summary>
    public double Modeled { get; internal init; }
}
