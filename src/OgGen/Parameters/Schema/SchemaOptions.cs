namespace OgGen;

/// <summary>What a program puts in place of a document's own <c>operators</c>. Null leaves the document's choice.</summary>
public sealed record SchemaOptions
{
    /// <summary>The label along which values hold until the next one; an empty string for none.</summary>
    public string? LabelToExtend { get; init; }

    /// <summary>Whether indexed parameters grow along that label.</summary>
    public bool? UsesExtendFunc { get; init; }

    /// <summary>Whether every parameter's defaults must make a full array.</summary>
    public bool? ArrayFirst { get; init; }
}
