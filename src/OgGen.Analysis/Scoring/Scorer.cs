using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>
/// Scores reforms against one baseline, which it works out only once. Keep one to rescore quickly: a law is then worked out
/// only for the records that its changes from the last one reach. Any threads may use it at once,
/// and totals do not depend on their number.
/// </summary>
public sealed class Scorer
{
    // Enough that aging is a small part of a pass, and few enough that their parameters stay in the cache.
    internal const int LawsPerPass = 32;

    private readonly Study study;
    private readonly Microdata baselineData;
    private readonly Microdata reformData;
    private Scenario? baseline;

    // A thread takes this while it scores. Another that scores meanwhile makes a whole pass.
    private LastScore? lastScore;

    /// <summary>Prepares to score some years.</summary>
    /// <param name="study">The model, the data and the baseline.</param>
    /// <param name="years">By default, the model's.</param>
    /// <param name="decileYear">The year for which deciles are made: one of those, and by default the first.</param>
    /// <exception cref="InputException">The law or the data do not cover the years.</exception>
    public Scorer(Study study, YearRange? years = null, int? decileYear = null)
    {
        (this.study, Years) = (study, years ?? study.Model.DefaultYears);
        var (first, last) = Years;
        DecileYear = decileYear ?? first;
        if (last < first)
        {
            throw new InputException(Invariant($"The last year, {last}, is before the first, {first}. Swap them."));
        }

        if (DecileYear < first || DecileYear > last)
        {
            throw new InputException(
                Invariant($"The year for deciles must be one of those scored, {first} to {last}, not {DecileYear}."));
        }

        baselineData = Model.Project(study.Data, isReformed: false);
        reformData =
            Model.GrowthResponds && study.Data.Growth is not null ? Model.Project(study.Data, isReformed: true) : baselineData;
        foreach (var end in (ReadOnlySpan<int>)[first, last])
        {
            baselineData.RequireYear(end);
            _ = study.Baseline.For(end);
        }
    }

    /// <summary>The years.</summary>
    public YearRange Years { get; }

    /// <summary>The year of the deciles.</summary>
    public int DecileYear { get; }

    private Model Model => study.Model;

    private bool IsFlat => study.Data.Records.Sets is [not EntitySet];

    /// <summary>Scores a file that may be larger than memory.</summary>
    /// <param name="batches">A scorer for each batch of its records, all with the same law and years.</param>
    /// <param name="stages">As for <see cref="Score"/>.</param>
    public static Estimate ScoreInBatches(IEnumerable<Scorer> batches, IReadOnlyList<Legislation> stages) =>
        Combine(batches, stages, null, default);

    /// <summary>Scores a reform, whole or a provision at a time.</summary>
    /// <param name="stages">The law after the first provision, after the first two, and so on to the whole reform.</param>
    /// <param name="progress">Is told the fraction of the work that is done, from any thread.</param>
    /// <param name="cancellation">Stops the work, in place of the study's token.</param>
    /// <exception cref="InputException">A law cannot be applied to some record.</exception>
    public Estimate Score(
        IReadOnlyList<Legislation> stages, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (!IsFlat)
        {
            return Combine([this], stages, progress, cancellation);
        }

        ArgumentOutOfRangeException.ThrowIfZero(stages.Count, nameof(stages));
        var (keeps, last) = (Model.Income is not null, TakeLastScore());
        Scenario[] scenarios = [.. stages.Select(law => new Scenario(law, Years.Count))];
        scenarios[^1].Kept = keeps ? last?.Kept ?? Blank() : null;
        var before = Run(scenarios, keeps, progress, cancellation, last);
        var deciles = keeps ? (before.Deciles ??= new(Model, before.Kept!, study.Run)).Against(scenarios[^1].Kept!) : [];
        Volatile.Write(ref lastScore, last);
        return new()
        {
            Model = Model,
            Years = Compare(before.Totals, scenarios[^1].Totals),
            Stages = [.. scenarios.Select((stage, i) => Compare((i == 0 ? before : scenarios[i - 1]).Totals, stage.Totals))],
            DecileYear = DecileYear,
            Deciles = deciles,
            Notes = baselineData.Notes,
        };
    }

    /// <summary>The years of each of many laws, without deciles. They share the work of aging the data.</summary>
    /// <inheritdoc cref="Score"/>
    public IReadOnlyList<IReadOnlyList<YearEstimate>> Totals(
        IEnumerable<Legislation> laws, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Scenario[] scenarios = [.. laws.Select(law => new Scenario(law, Years.Count))];
        var last = scenarios.Length == 1 ? TakeLastScore() : null;
        var before = Run(scenarios, keeps: false, progress, cancellation, last);
        Interlocked.CompareExchange(ref lastScore, last, null);
        return Array.ConvertAll(scenarios, scenario => Compare(before.Totals, scenario.Totals));
    }

    private static Estimate Combine(
        IEnumerable<Scorer> batches,
        IReadOnlyList<Legislation> stages,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfZero(stages.Count, nameof(stages));
        using var tally = new DecileTally();
        var (totals, last) = (new OutcomeTotals[stages.Count + 1][], default(Scorer));
        foreach (var scorer in batches)
        {
            var keeps = (last = scorer).Model.Income is not null;
            Scenario[] scenarios = [.. stages.Select(law => new Scenario(law, scorer.Years.Count))];
            scenarios[^1].Kept = keeps ? scorer.Blank() : null;
            scenarios = [scorer.Run(scenarios, keeps, progress, cancellation), .. scenarios];
            for (var i = 0; i < totals.Length; i++)
            {
                totals[i] =
                    totals[i] is { } sums ? [.. sums.Zip(scenarios[i].Totals, (sum, more) => sum + more)] : scenarios[i].Totals;
            }

            if (keeps)
            {
                tally.Add(scorer.Model, scenarios[0].Kept!, scenarios[^1].Kept!);
            }
        }

        return last is null ? throw new ArgumentException("There is no batch.", nameof(batches)) : new()
        {
            Model = last.Model,
            Years = last.Compare(totals[0], totals[^1]),
            Stages = [.. stages.Select((_, i) => last.Compare(totals[i], totals[i + 1]))],
            DecileYear = last.DecileYear,
            Deciles = tally.Deciles(last.Model),
            Notes = last.baselineData.Notes,
        };
    }

    private LastScore? TakeLastScore() => !IsFlat || Model.Responds
        ? null
        : Interlocked.Exchange(ref lastScore, null) ?? new(study.Data.Count, Years.Count, Model.Totalled.Length);

    private RecordSet Blank()
    {
        var records =
            (study.Data.Records.First as EntitySet)?.Grouping.CreateRecords() ?? Model.Rules.Records[0].Create(study.Data.Count);
        if (study.Data.Records.First.Order is { } order)
        {
            records.Arrange(order);
        }

        return records;
    }

    /// <summary>Totals some reformed laws, and gives the baseline.</summary>
    private Scenario Run(
        Scenario[] reforms, bool keeps, IProgress<double>? progress, CancellationToken cancellation, LastScore? last = null)
    {
        var known = baseline is { } done && (done.Kept is not null || !keeps) ? done : null;
        var before = known ?? new(study.Baseline, Years.Count) { Kept = keeps ? Blank() : null };
        Scenario[] all = known is null ? [before, .. reforms] : reforms;
        var run = cancellation.CanBeCanceled ? (study.Run ?? new()) with { CancellationToken = cancellation } : study.Run;
        var pass =
            new ScoringPass(Model, Years, DecileYear, run, new(progress, (long)study.Data.Count * all.Length * Years.Count));
        if (Model.Responds)
        {
            Respond(pass, known is null ? before : null, reforms, run);
            return baseline = before;
        }

        if (known is null && reformData != baselineData)
        {
            pass.Run(baselineData, [before]);
            all = reforms;
        }

        for (var start = 0; start < all.Length; start += LawsPerPass)
        {
            var end = Math.Min(start + LawsPerPass, all.Length);
            pass.Run(reformData, all[start..end], end == all.Length ? last : null);
        }

        return baseline = before;
    }

    // Each year responds afresh, from the static data.
    private void Respond(ScoringPass pass, Scenario? before, Scenario[] reforms, RunOptions? run)
    {
        var (common, own) = (default(Calculation), default(Calculation));
        for (var year = Years.First; year <= Years.Last; year++)
        {
            common = common?.AdvanceTo(year) ?? new(Model, study.Baseline, baselineData, year, run);
            own = reformData == baselineData ? common : own?.AdvanceTo(year) ?? new(Model, study.Baseline, reformData, year, run);
            if (before is not null)
            {
                pass.Run(common, before);
            }

            foreach (var reform in reforms)
            {
                pass.Run(Model.Respond(common, own.With(reform.Law)), reform);
            }
        }
    }

    private YearEstimate[] Compare(OutcomeTotals[] before, OutcomeTotals[] after)
    {
        var years = new YearEstimate[before.Length];
        for (var i = 0; i < years.Length; i++)
        {
            years[i] = new(Years.First + i, before[i], after[i]);
        }

        return years;
    }
}
