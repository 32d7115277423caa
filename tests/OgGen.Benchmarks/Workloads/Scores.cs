using OgGen.Analysis;
using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Benchmarks.Workloads;

/// <summary>
/// Totals from the packed CPS, with all that a score pays for: unpacking, aging, weights and the claiming draws.
/// </summary>
public class Scores
{
    private readonly Study study = new(UnitedStates.Model);
    private readonly Scorer warm;
    private readonly Legislation[] topRates;
    private int turn;

    public Scores()
    {
        warm = new(study, new(Calculation.Year, Calculation.Year + 9));
        topRates = Array.ConvertAll(
            [0.38, 0.396, 0.42, 0.45, 0.35],
            rate => study.Apply(Adjustment.Parse(Invariant($$$"""{"II_rt7": {"2026": {{{rate}}}}}"""))));
    }

    /// <summary>A new scorer knows nothing, so it works out the baseline.</summary>
    [Benchmark]
    public object OneYear() => new Scorer(study, new(Calculation.Year)).Totals([]);

    /// <summary>Ten years and the deciles, each time for another top rate.</summary>
    [Benchmark]
    public Estimate Rescore() => warm.Score([topRates[turn++ % topRates.Length]]);
}
