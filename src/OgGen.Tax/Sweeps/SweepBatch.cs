using OgGen.Json;

namespace OgGen.Tax;

/// <summary>
/// A few reforms of a sweep. It is plain data without paths, which <see cref="ToJson"/> and <see cref="Parse"/> carry exactly,
/// and a reform's score does not depend on which others share its batch.
/// </summary>
public sealed class SweepBatch
{
    private readonly SweepTerms terms;
    private readonly Reform[] reforms;

    internal SweepBatch(SweepTerms terms, Reform[] reforms) => (this.terms, this.reforms) = (terms, reforms);

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">It is something else.</exception>
    public static SweepBatch Parse(string json) =>
        JsonFile.Parse(json, "The batch").Root is var root && root["terms"] is { } terms && root["reforms"] is { } reforms
            ? new(SweepTerms.From(terms), [.. reforms.Items.Select(parts => Reform.FromParts(parts.Items))])
            : throw new InputException("This is not a batch of a sweep.");

    /// <summary>The reforms, the years, the baseline, the options and a fingerprint of the data.</summary>
    public string ToJson() =>
        JsonText.Map([("terms", terms.ToJson()), ("reforms", JsonText.List(reforms.Select(reform => reform.PartsToJson())))]);

    /// <summary>Each reform's change in revenue in each year. Any threads may score batches at once.</summary>
    /// <exception cref="InputException">
    /// The data are not those of the sweep, or a reform cannot be applied to some unit.
    /// </exception>
    public Revenue[][] Score(TaxData data, RunOptions? options = null) => DataFingerprint.Of(data) == terms.Data
        ? [.. Scoring.Sweep(terms.BaselinePolicy, reforms.Select(terms.Apply), data, terms.ForScoring(options))
            .Select(years => years.Select(year => year.Change).ToArray())]
        : throw new InputException($"It has other data than the sweep: {data.Name}. Give both the same --data.");
}
