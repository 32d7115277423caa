namespace OgGen.Tax;

/// <summary>How a reform is applied.</summary>
public sealed record ReformOptions
{
    /// <summary>Whether a CPI offset also puts 17 parameters back on 2017 law from 2026, as it does in Tax-Calculator.</summary>
    public bool LegacyCpiOffset { get; init; }
}
