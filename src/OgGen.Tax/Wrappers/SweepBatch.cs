using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>
/// A few reforms of a sweep. It is plain data without paths, which <see cref="ToJson"/> and <see cref="Parse"/> carry exactly,
/// and a reform's score does not depend on which others share its batch.
/// </summary>
public sealed class SweepBatch
{
    internal SweepBatch(ReformBatch general) => General = general;

    internal ReformBatch General { get; }

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">It is something else.</exception>
    public static SweepBatch Parse(string json) => new(ReformBatch.Parse(json));

    /// <summary>The reforms, the years, the baseline, the options and a fingerprint of the data.</summary>
    public string ToJson() => General.ToJson();

    /// <summary>Each reform's change in revenue in each year. Any threads may score batches at once.</summary>
    /// <exception cref="InputException">
    /// The data are not those of the sweep, or a reform cannot be applied to some unit.
    /// </exception>
    public Revenue[][] Score(TaxData data, RunOptions? options = null) =>
        Revenues(General.Score(UnitedStates.Model, data.General, options));

    internal static Revenue[][] Revenues(double[][] changes) =>
        Array.ConvertAll(changes, years => years.Chunk(3).Select(taxes => new Revenue(taxes[0], taxes[1], taxes[2])).ToArray());
}
