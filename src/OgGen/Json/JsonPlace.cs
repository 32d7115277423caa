namespace OgGen.Json;

/// <summary>Where something stands in a JSON file. The default value is nowhere: what was written in C# has no place.</summary>
public readonly record struct JsonPlace
{
    private readonly JsonSource? source;

    internal JsonPlace(JsonSource source, int offset, int length) => (this.source, Offset, Length) = (source, offset, length);

    /// <summary>The file's path or address, or null for nowhere.</summary>
    public string? File => source?.Name;

    /// <summary>The line, counted from 1; 0 for nowhere.</summary>
    public int Line => source?.Locate(Offset).Line ?? 0;

    /// <summary>The column, counted from 1; 0 for nowhere.</summary>
    public int Column => source?.Locate(Offset).Column ?? 0;

    internal int Offset { get; }

    internal int Length { get; }

    internal JsonPlace End => source is null ? this : new(source, Offset + Length, 0);

    /// <summary>The place as <c>file:line:column</c>, which editors and terminals can follow.</summary>
    public override string ToString() => source is null ? "" : FormattableString.Invariant($"{File}:{Line}:{Column}");
}
