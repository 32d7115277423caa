namespace OgGen.Macro;

/// <summary>How far a dynamic score has come.</summary>
/// <param name="Stage">What it is doing, such as <c>Solving the reform's path</c>.</param>
/// <param name="Fraction">Roughly how much of the whole is done, from 0 to 1.</param>
public readonly record struct DynamicStep(string Stage, double Fraction);

/// <summary>How to score a reform dynamically.</summary>
public sealed record DynamicOptions
{
    /// <summary>The economy, whose tax functions are replaced by the fitted ones. By default, OG-USA's.</summary>
    public OgModel? Model { get; init; }

    /// <summary>
    /// The form of the tax functions. They are fitted from the model's first year, whatever <c>FirstYear</c> says, and at least
    /// to the last year scored. By default a reform keeps its baseline's sample.
    /// </summary>
    public TaxFitOptions Fit { get; init; } = new();

    /// <summary>Is told how far the work has come, from any thread.</summary>
    public IProgress<DynamicStep>? Progress { get; init; }

    /// <summary>Stops the work.</summary>
    public CancellationToken CancellationToken { get; init; }
}
