using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>A one-equation model in which GDP follows last year's average net-of-tax rate on wages.</summary>
public static class GdpEffect
{
    /// <summary>The proportional change in GDP that a reform causes in a year, as a fraction.</summary>
    /// <param name="yearBefore">Both sides in the year before.</param>
    /// <param name="year">The year. Up to the first year that has both law and data, the effect is 0.</param>
    /// <param name="elasticity">The elasticity of GDP with respect to one less the AGI-weighted marginal rate: 0 or more.</param>
    public static double Of(Comparison yearBefore, int year, double elasticity)
    {
        Require(elasticity);
        if (year <= yearBefore.Baseline.Data.FirstTaxYear)
        {
            return 0;
        }

        return yearBefore.Year == year - 1
            ? elasticity * (((1 - MeanRate(yearBefore.Reform)) / (1 - MeanRate(yearBefore.Baseline))) - 1)
            : throw new InputException(Invariant(
                $"GDP in {year} follows the rates of {year - 1}. Give calculators for that year, not {yearBefore.Year}."));
    }

    internal static void Require(double elasticity)
    {
        if (elasticity is not (>= 0 and <= double.MaxValue))
        {
            throw new InputException(Invariant($"The elasticity of GDP is {elasticity}. It must be 0 or more."));
        }
    }

    private static double MeanRate(Calculator side)
    {
        var results = side.Calculate(Agi);
        var dollars = results.Read(Weight).Zip(results.Read(Agi), (weight, agi) => weight * agi).ToArray();
        return dollars.Sum() is var total and not 0
            ? dollars.Zip(side.MarginalRates().Combined, (amount, rate) => amount * rate).Sum() / total
            : throw new InputException(
                $"The weighted AGI of {side.Data.Name} is 0, so there is no average marginal rate. Check s006.");
    }
}
