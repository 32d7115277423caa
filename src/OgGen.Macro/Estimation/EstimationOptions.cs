namespace OgGen.Macro;

/// <summary>How discount factors are estimated.</summary>
public sealed record EstimationOptions
{
    /// <summary>How the errors in the moments are weighed; by default, <see cref="Weighting.Diagonal"/>.</summary>
    public Weighting Weighting { get; init; }

    /// <summary>Whether that estimate is only the start of a second, under the optimal weighting.</summary>
    public bool TwoStep { get; init; }

    /// <summary>Where the search starts. By default it is the model's own <c>beta_annual</c>, moved inside the bounds.</summary>
    public IReadOnlyList<double>? Start { get; init; }

    /// <summary>The range to search.</summary>
    public DiscountBounds Bounds { get; init; } = DiscountBounds.Default;

    /// <summary>The relative step of the differences behind the standard errors.</summary>
    public double DifferenceStep { get; init; } = 1e-4;

    /// <summary>Who runs the descents, if not this machine. The result is the same.</summary>
    public IDescentRunner? Runner { get; init; }

    /// <summary>Told of each descent that ends.</summary>
    public IProgress<EstimationProgress>? Progress { get; init; }
}

/// <summary>How far an estimation has come. The number of descents that it needs is not known in advance.</summary>
/// <param name="Descents">The descents that have ended.</param>
/// <param name="Objective">The lowest objective so far, in the current step.</param>
public readonly record struct EstimationProgress(int Descents, double Objective);
