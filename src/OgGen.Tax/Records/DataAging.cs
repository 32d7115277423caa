using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>What carries a data set from its own year to later ones.</summary>
/// <param name="Growth">The factors by which amounts grow.</param>
/// <param name="Weights">The weights of each year, which replace the data's <c>s006</c>.</param>
public sealed record DataAging(GrowthFactors Growth, SampleWeights Weights)
{
    /// <summary>Corrections to taxable interest that follow each year's growth, if any.</summary>
    public InterestRatios? InterestRatios { get; init; }

    internal DataGrowth ToGeneral(int[]? positions) => new(Growth.Table)
    {
        Rules = Step,
        Weights = year => Weights.General.For(year, positions),
        LastYear = Math.Min(Weights.LastYear, InterestRatios?.LastYear ?? int.MaxValue),
    };

    // Data that are continued past the ratios go without.
    private Kernel[] Step(GrowthTable factors, int year) => InterestRatios is { } ratios && year <= ratios.LastYear
        ? [Aging.BindGrow(YearGrowth.Of(factors, year)), Aging.BindCorrectInterest(ratios.For(year))]
        : [Aging.BindGrow(YearGrowth.Of(factors, year))];
}
