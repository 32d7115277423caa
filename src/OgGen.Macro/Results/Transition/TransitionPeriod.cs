namespace OgGen.Macro;

/// <summary>One period of a transition, with the outputs that a steady state has. Stocks are those used in the period.</summary>
public sealed class TransitionPeriod
{
    internal TransitionPeriod(Solution solution, double year, double trend)
    {
        (Solution, Year, Trend) = (solution, year, trend);
        (Prices, Aggregates, Government, Households) = (new(solution), new(solution), new(solution), new(solution));
    }

    /// <summary>The year in which it starts. It has a fraction if periods are not whole years.</summary>
    public double Year { get; }

    /// <summary>
    /// The factor by which population and productivity have grown since the first period. A total, such as GDP, times this is its
    /// level.
    /// </summary>
    public double Trend { get; }

    /// <inheritdoc cref="SteadyState.Prices"/>
    public SteadyPrices Prices { get; }

    /// <inheritdoc cref="SteadyState.Aggregates"/>
    public SteadyAggregates Aggregates { get; }

    /// <inheritdoc cref="SteadyState.Government"/>
    public SteadyGovernment Government { get; }

    /// <inheritdoc cref="SteadyState.Households"/>
    public SteadyHouseholds Households { get; }

    /// <inheritdoc cref="SteadyState.PopulationShares"/>
    public Matrix<double> PopulationShares => Solution.Shares;

    internal Solution Solution { get; }

    /// <summary>The part that has an output.</summary>
    internal object PartOf(Output output) =>
        Array.Find<object>([Prices, Aggregates, Government, Households], output.Property.DeclaringType!.IsInstanceOfType)!;
}
