using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>Revenue estimates over several years. Totals do not depend on the number of threads.</summary>
public static class Scoring
{
    /// <summary>Scores a reformed policy against a baseline.</summary>
    /// <exception cref="InputException">The years are not covered, or a policy cannot be applied to some unit.</exception>
    public static Score Score(Policy baseline, Policy reformed, TaxData data, ScoreOptions? options = null) =>
        Stacked(baseline, [reformed], data, options);

    /// <summary>Scores a reform one provision at a time.</summary>
    /// <param name="baseline">The policy before any provision.</param>
    /// <param name="stages">The policy after the first provision, after the first two, and so on to the whole reform.</param>
    /// <param name="data">The units.</param>
    /// <param name="options">What to score, and how. A change in growth counts toward the first provision.</param>
    public static Score Stacked(Policy baseline, IReadOnlyList<Policy> stages, TaxData data, ScoreOptions? options = null)
    {
        var (study, law) = (options ??= new()).ToGeneral(baseline, data);
        return Tax.Score.Of(
            new Scorer(study, options.Years, options.DecileYear).Score([.. stages.Select(law)], options.Progress));
    }

    /// <summary>
    /// Scores many reformed policies against one baseline, without deciles, sharing the work of aging the data.
    /// </summary>
    /// <returns>The years of each policy, in order.</returns>
    public static IReadOnlyList<IReadOnlyList<YearScore>> Sweep(
        Policy baseline, IEnumerable<Policy> reformed, TaxData data, ScoreOptions? options = null)
    {
        var (study, law) = (options ??= new()).ToGeneral(baseline, data);
        return [.. new Scorer(study, options.Years, options.DecileYear)
            .Totals(reformed.Select(law), options.Progress)
            .Select(YearScore.Of)];
    }
}
