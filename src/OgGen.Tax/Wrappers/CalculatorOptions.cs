namespace OgGen.Tax;

/// <summary>Binds a tax model to one year's parameters.</summary>
/// <param name="year">The year, for a model that has parameters of its own.</param>
/// <param name="law">That year's policy.</param>
/// <param name="consumption">That year's consumption assumptions.</param>
public delegate Kernel TaxModel(int year, Law law, ConsumptionValues consumption);

/// <summary>How a <see cref="Calculator"/> calculates.</summary>
public sealed record CalculatorOptions
{
    /// <summary>
    /// Moves phase-outs in whole steps, as the forms do. By default they are smoothed, which keeps marginal rates sensible.
    /// </summary>
    public bool Exact { get; init; }

    /// <summary>What benefits are worth and how spending follows income. By default, <see cref="Consumption.Default"/>.</summary>
    public Consumption? Consumption { get; init; }

    /// <summary>A variant to run in place of <see cref="FederalTax.Calculate"/>.</summary>
    public TaxModel? Model { get; init; }

    /// <summary>The threads, the code path and the cancellation token of every pass.</summary>
    public RunOptions? Run { get; init; }
}
