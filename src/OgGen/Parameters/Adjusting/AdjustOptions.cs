namespace OgGen;

/// <summary>How an adjustment is applied.</summary>
public sealed record AdjustOptions
{
    /// <summary>
    /// Whether a value that fails a validator of level <c>warn</c> is applied and reported. By default it is refused.
    /// </summary>
    public bool AllowWarnings { get; init; }

    /// <summary>Whether a value replaces later entries even if they are stated. The default is true.</summary>
    public bool Clobber { get; init; } = true;

    /// <summary>Whether a value holds from its period on. If false it is only written. The default is true.</summary>
    public bool Extend { get; init; } = true;
}
