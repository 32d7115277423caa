using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>
/// How unequally an income is shared. Losses count as they are, so a Gini index or a top share can pass 1. Every measure
/// is NaN unless both the weights and the incomes add up to more than zero.
/// </summary>
public sealed class IncomeDistribution
{
    private readonly Inequality general;

    /// <summary>Ranks some incomes.</summary>
    /// <exception cref="InputException">A weight is negative.</exception>
    public IncomeDistribution(ReadOnlySpan<double> incomes, ReadOnlySpan<double> weights) => general = new(incomes, weights);

    /// <summary>The Gini index: 0 if all incomes are equal, and near 1 if one unit has everything.</summary>
    public double Gini => general.Gini;

    /// <summary>The share of income that the highest fraction of the population has. A unit on the edge is split.</summary>
    public double TopShare(double fraction) => general.TopShare(fraction);

    /// <summary>The share of income that the lowest fraction of the population has. A unit on the edge is split.</summary>
    public double BottomShare(double fraction) => general.BottomShare(fraction);
}
