namespace OgGen.Text;

/// <summary>Limits on reading a file or fetching an address.</summary>
public sealed record LoadOptions
{
    /// <summary>How long a whole download may take. The default is 30 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The largest size, after any decompression. The default, and the most that JSON may have, is 256 MiB.</summary>
    public int MaxBytes { get; init; } = Json.JsonParser.MaxLength;

    /// <summary>Stops a download.</summary>
    public CancellationToken CancellationToken { get; init; }
}
