using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>What to score, and how.</summary>
public sealed record ScoreOptions
{
    /// <summary>The first year; 2026 by default.</summary>
    public int FirstYear { get; init; } = 2026;

    /// <summary>The last year; 2035 by default.</summary>
    public int LastYear { get; init; } = 2035;

    /// <summary>The year for which deciles are made: one of those scored, and by default the first.</summary>
    public int? DecileYear { get; init; }

    /// <summary>Moves phase-outs in whole steps, as the forms do.</summary>
    public bool Exact { get; init; }

    /// <summary>
    /// Consumption, and differences in the growth of the data. The policies must be indexed under the same assumptions.
    /// </summary>
    public Assumptions? Assumptions { get; init; }

    /// <summary>How people respond to the reform. By default they do not.</summary>
    public Behavior? Behavior { get; init; }

    /// <summary>A variant to run for the baseline in place of <see cref="FederalTax.Calculate"/>.</summary>
    public TaxModel? BaselineModel { get; init; }

    /// <summary>A variant to run for the reform in place of <see cref="FederalTax.Calculate"/>.</summary>
    public TaxModel? ReformModel { get; init; }

    /// <summary>The threads, the code path and the cancellation token.</summary>
    public RunOptions? Run { get; init; }

    /// <summary>Is told the fraction of the work that is done, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    internal YearRange Years => new(FirstYear, LastYear);

    /// <summary>The study that these options describe, and how a policy becomes the law of its reform.</summary>
    internal (Study Study, Func<Policy, Legislation> Reformed) ToGeneral(
        Policy baseline, TaxData data, ReformOptions? applying = null)
    {
        var model = UnitedStates.Federal.WithExactSteps(Exact) with
        {
            Assumptions = Assumptions ?? Assumptions.None,
            Behavior = Behavior,
            Applying = applying,
        };
        return (
            new(model, data.General) { Baseline = model.LawOf(baseline, BaselineModel), Run = Run },
            policy => model.LawOf(policy, ReformModel));
    }
}
