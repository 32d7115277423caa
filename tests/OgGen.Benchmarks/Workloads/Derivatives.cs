using OgGen.Tax;

namespace OgGen.Benchmarks.Workloads;

/// <summary>Marginal rates on wages for the CPS, under current law.</summary>
public class Derivatives
{
    private readonly Calculator calculator = new(Policy.Default, TaxData.Cps, Calculation.Year);

    [Benchmark]
    public MarginalRates Exact() => calculator.ExactMarginalRates();

    [Benchmark(Baseline = true)]
    public MarginalRates ByAStep() => calculator.MarginalRates();
}
