using OgGen.Analysis;
using OgGen.Json;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>How the reforms of a <see cref="Sweep"/> are scored.</summary>
public sealed record SweepOptions
{
    /// <summary>A reform that makes the baseline, in place of current law. Each reform applies on top of it.</summary>
    public Reform Baseline { get; init; } = Reform.None;

    /// <summary>How reforms are applied.</summary>
    public ReformOptions Applying { get; init; } = new();

    /// <summary>Moves phase-outs in whole steps, as the forms do.</summary>
    public bool Exact { get; init; }

    /// <summary>How people respond to each reform. By default they do not.</summary>
    public Elasticities Elasticities { get; init; } = new();

    /// <summary>Who scores the reforms, if not this machine. The result is the same.</summary>
    public ISweepRunner? Runner { get; init; }

    /// <summary>
    /// Told how far the sweep has come, when scoring starts and after each batch, from any thread but one at a time.
    /// </summary>
    public IProgress<SweepProgress>? Progress { get; init; }

    /// <summary>Told once of each different warning about the reforms, before any is scored.</summary>
    public Action<string>? Warn { get; init; }

    // Workers rebuild the model from its options, so they go by way of JSON.
    internal Study Study(TaxData data)
    {
        var given = Elasticities.Checked();
        var settings = new Dictionary<string, string?>
        {
            [FederalModel.LegacyOption] = Applying.LegacyCpiOffset ? "true" : null,
            [FederalModel.ExactOption] = Exact ? "true" : null,
            [FederalModel.BehaviorOption] = given.HasResponse
                ? Invariant($$"""{"esf": {{given.EarningsShift}}, "sub": {{given.Substitution}}, """)
                    + Invariant($$""" "inc": {{given.Income}}, "cg": {{given.CapitalGains}}}""")
                : null,
            [FederalModel.RateCapOption] =
                given is { HasResponse: true, MarginalRateCap: { } cap } ? Invariant($"\"{cap}\"") : null,
        };
        var model = UnitedStates.Model.With(
            settings.Where(setting => setting.Value is not null)
                .ToDictionary(one => one.Key, one => JsonFile.Parse(one.Value!).Root));
        return new(model, data.General) { Baseline = model.CurrentLaw.Adjust(Baseline.Files) };
    }

    internal SweepRequest Request() => new()
    {
        Warn = Warn,
        Progress = state => Progress?.Report(new(state.Done, state.Resumed, state.Total)),
        Runner = Runner is not { } runner ? null : async (batch, cancellation) => Array.ConvertAll(
            await runner.RunAsync(new(batch), cancellation).ConfigureAwait(false),
            years => years.SelectMany(change => new[] { change.IncomeTax, change.PayrollTax, change.CombinedTax }).ToArray()),
    };
}

/// <summary>How far a sweep has come.</summary>
/// <param name="Done">The reforms that have their scores.</param>
/// <param name="Resumed">Those of them that an interrupted run had scored.</param>
/// <param name="Total">All the reforms.</param>
public readonly record struct SweepProgress(int Done, int Resumed, int Total);

/// <summary>Decides where the reforms of a sweep are scored. By default they share this machine's cores.</summary>
public interface ISweepRunner
{
    /// <summary>Gives the result of <see cref="SweepBatch.Score"/>. It is called for many batches at once.</summary>
    Task<Revenue[][]> RunAsync(SweepBatch batch, CancellationToken cancellation);
}
