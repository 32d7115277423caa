using System.Runtime.CompilerServices;
using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>
/// A few reforms of a sweep. It is plain data without paths, which <see cref="ToJson"/> and <see cref="Parse"/> carry exactly,
/// and a reform's score does not depend on which others share its batch.
/// </summary>
public sealed class ReformBatch
{
    // The batches of a sweep have the same terms, so a machine works out their baseline only once.
    private static readonly ConditionalWeakTable<ModelRecords, Prepared> Last = [];

    private readonly string terms;
    private readonly IReadOnlyList<Adjustment>[] reforms;

    internal ReformBatch(string terms, IReadOnlyList<Adjustment>[] reforms) => (this.terms, this.reforms) = (terms, reforms);

    /// <summary>What two machines must share for a model to give the same scores on both: a mark of its compiled code.</summary>
    public static string BuildOf(Model model) => SweepTerms.Build(model);

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">It is something else.</exception>
    public static ReformBatch Parse(string json) =>
        JsonFile.Parse(json, "The batch").Root is var root && root["terms"] is { } terms && root["reforms"] is { } reforms
            ? new(terms.ToJson(), [.. reforms.Items.Select(SweepTerms.Reform)])
            : throw new InputException("This is not a batch of a sweep.");

    /// <summary>The reforms, the years, the baseline, the model's options and a fingerprint of the data.</summary>
    public string ToJson() => JsonText.Map([("terms", terms), ("reforms", JsonText.List(reforms.Select(SweepTerms.ToJson)))]);

    /// <summary>
    /// For each reform, year by year, the change in each outcome and in revenue. Any threads may score at once.
    /// </summary>
    /// <param name="model">The model, as it is declared.</param>
    /// <param name="data">The data.</param>
    /// <param name="options">How to run.</param>
    /// <exception cref="InputException">
    /// The data are not those of the sweep, or a reform cannot be applied to some record.
    /// </exception>
    public double[][] Score(Model model, Microdata data, RunOptions? options = null)
    {
        var run = (options ?? new()) with { CancellationToken = default };
        if (!Last.TryGetValue(data.Records, out var last) || (last.Terms, last.Data, last.Run) != (terms, data, run)
            || !ReferenceEquals(last.Model, model))
        {
            var (study, years) = SweepTerms.Read(terms, model, data);
            var scorer = new Scorer(study.Arranged() with { Run = run }, years);
            Last.AddOrUpdate(data.Records, last = new(terms, model, data, run, study.Unreformed, scorer));
        }

        return ScoreWith(last.Scorer, last.Unreformed, options?.CancellationToken ?? default);
    }

    internal double[][] ScoreWith(Scorer scorer, Legislation unreformed, CancellationToken cancellation) =>
    [
        .. scorer.Totals(reforms.Select(reform => unreformed.Adjust(reform)), null, cancellation)
            .Select(years => years.SelectMany(year => year.Change.All).ToArray()),
    ];

    private sealed record Prepared(
        string Terms, Model Model, Microdata Data, RunOptions Run, Legislation Unreformed, Scorer Scorer);
}
