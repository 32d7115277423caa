namespace OgGen.Tax;

/// <summary>What carries a data set from its own year to later ones.</summary>
/// <param name="Growth">The factors by which amounts grow.</param>
/// <param name="Weights">The weights of each year, which replace the data's <c>s006</c>.</param>
public sealed record DataAging(GrowthFactors Growth, SampleWeights Weights)
{
    /// <summary>Corrections to taxable interest that follow each year's growth, if any.</summary>
    public InterestRatios? InterestRatios { get; init; }

    internal int LastYear => Math.Min(Math.Min(Growth.LastYear, Weights.LastYear), InterestRatios?.LastYear ?? int.MaxValue);

    /// <summary>
    /// The steps that take amounts from one year to a later one. Multiplying the factors first would change the last bits.
    /// </summary>
    internal Kernel[] Steps(int from, int to)
    {
        List<Kernel> steps = [];
        for (var year = from + 1; year <= to; year++)
        {
            steps.Add(Aging.BindGrow(YearGrowth.Of(Growth, year)));
            if (InterestRatios is not null)
            {
                steps.Add(Aging.BindCorrectInterest(InterestRatios.For(year)));
            }
        }

        return [.. steps];
    }
}
