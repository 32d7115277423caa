namespace OgGen.Analysis;

/// <summary>
/// How unequally an income is shared. Losses count as they are, so a Gini index or a top share can pass 1. Every measure
/// is NaN unless both the weights and the incomes add up to more than zero.
/// </summary>
public sealed class Inequality
{
    // The Lorenz curve: the weight and the income of the units up to each rank, from none.
    private readonly double[] weightBelow;
    private readonly double[] incomeBelow;

    /// <summary>Ranks some incomes.</summary>
    /// <exception cref="InputException">A weight is negative.</exception>
    public Inequality(ReadOnlySpan<double> incomes, ReadOnlySpan<double> weights)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, incomes.Length);
        (weightBelow, incomeBelow) = (new double[incomes.Length + 1], new double[incomes.Length + 1]);
        var (rank, twiceArea) = (0, 0.0);
        foreach (var unit in StableOrder.Of(incomes))
        {
            var weight = weights[unit] >= 0
                ? weights[unit]
                : throw new InputException(
                    "Inequality cannot be measured with negative weights. Correct them, or leave those records out.");
            (weightBelow[rank + 1], incomeBelow[rank + 1]) =
                (weightBelow[rank] + weight, incomeBelow[rank] + (weight * incomes[unit]));
            twiceArea += weight * (incomeBelow[rank] + incomeBelow[++rank]);
        }

        Gini = IsDefined ? 1 - (twiceArea / (weightBelow[^1] * incomeBelow[^1])) : double.NaN;
    }

    /// <summary>The Gini index: 0 if all incomes are equal, and near 1 if one unit has everything.</summary>
    public double Gini { get; }

    private bool IsDefined => weightBelow[^1] > 0 && incomeBelow[^1] > 0;

    /// <summary>The share of income that the highest fraction of the population has. A unit on the edge is split.</summary>
    public double TopShare(double fraction) => 1 - BottomShare(1 - fraction);

    /// <summary>The share of income that the lowest fraction of the population has. A unit on the edge is split.</summary>
    public double BottomShare(double fraction)
    {
        if (fraction is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(fraction), fraction, "The fraction must be from 0 to 1.");
        }

        if (!IsDefined)
        {
            return double.NaN;
        }

        var edge = fraction * weightBelow[^1];
        var found = Array.BinarySearch(weightBelow, edge);
        var (above, below) = (~found, ~found - 1);
        var income = found >= 0
            ? incomeBelow[found]
            : double.Lerp(
                incomeBelow[below], incomeBelow[above], (edge - weightBelow[below]) / (weightBelow[above] - weightBelow[below]));
        return income / incomeBelow[^1];
    }
}
