namespace OgGen.Macro;

/// <summary>The rows to which a reform's functions are fitted.</summary>
public enum ReformSample
{
    /// <summary>Those that pass the sample's tests under the reform, as in OG-USA.</summary>
    Own,

    /// <summary>The baseline's, so that no row that enters or leaves the sample counts as a change in the law.</summary>
    Baseline,
}

/// <summary>Which tax functions to fit.</summary>
public sealed record TaxFitOptions
{
    /// <summary>
    /// <c>DEP</c>, <c>DEP_totalinc</c>, <c>GS</c>, <c>HSV</c> or <c>linear</c>. By default, the model's <c>tax_func_type</c>.
    /// </summary>
    public string? Form { get; init; }

    /// <summary>Whether each period of life has functions of its own. By default all ages are pooled.</summary>
    public bool ByAge { get; init; }

    /// <summary>
    /// The first year, in whose currency the model gets the functions. By default it is the model's <c>start_year</c> if an
    /// adjustment has set that, and otherwise the table's first.
    /// </summary>
    public int? FirstYear { get; init; }

    /// <summary>The last year, whose functions the model keeps for ever. By default, the table's last.</summary>
    public int? LastYear { get; init; }

    /// <summary>
    /// The rows that <see cref="TaxFit.FitReform"/> uses. By default its own, but in a dynamic score the baseline's.
    /// </summary>
    public ReformSample? ReformSample { get; init; }

    /// <summary>Refuses what cannot be fitted for a model, so that a caller need not make its micro table to find out.</summary>
    /// <exception cref="InputException">The form is unknown, or the model has more periods of life than years.</exception>
    public void Validate(OgModel model) => _ = new FitPlan(model, this);
}
