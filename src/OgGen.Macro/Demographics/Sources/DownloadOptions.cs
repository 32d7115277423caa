namespace OgGen.Macro;

/// <summary>Where population data are downloaded from, and how patiently.</summary>
/// <remarks>It is not a record, so that printing it cannot show the token.</remarks>
public sealed class DownloadOptions
{
    /// <summary>The UN Data Portal's token, with or without a leading "Bearer ". It is sent to the UN's address alone.</summary>
    public string? UnToken { get; init; }

    /// <summary>The root of the UN Data Portal's API.</summary>
    public Uri UnAddress { get; init; } = new("https://population.un.org/dataportalapi/api/v1/");

    /// <summary>The root of the World Bank's API.</summary>
    public Uri WorldBankAddress { get; init; } = new("https://api.worldbank.org/v2/");

    /// <summary>How long one attempt at a request may take, its whole reply included.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>How often a request is tried in all, if the server is busy, broken or out of reach.</summary>
    public int Attempts { get; init; } = 3;

    /// <summary>The wait before a second attempt. It doubles for each further one, unless the server asks for longer.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Told what is about to be downloaded.</summary>
    public IProgress<string>? Progress { get; init; }
}
