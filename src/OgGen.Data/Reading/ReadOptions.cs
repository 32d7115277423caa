namespace OgGen.Data;

/// <summary>What separates a number's whole part from its fraction.</summary>
public enum DecimalMark
{
    /// <summary>Whichever the file's own numbers show. A file that leaves it in doubt is refused.</summary>
    Detect,

    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>How to read a table.</summary>
public sealed record ReadOptions
{
    /// <summary>Reads an empty cell, a null in Parquet or a missing value in Stata as 0. By default it is refused.</summary>
    public bool BlankAsZero { get; init; }

    /// <summary>The decimal mark of a CSV, or of numbers that a workbook holds as text.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>The sheet to read of a workbook. By default it is the only one that can be meant.</summary>
    public string? Sheet { get; init; }

    /// <summary>Names that the header probably holds. They help to find it below a title.</summary>
    public IReadOnlyCollection<string> ExpectedColumns { get; init; } = [];

    /// <summary>Stops the reading between two rows.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Is told the fraction of the file that has been read.</summary>
    public IProgress<double>? Progress { get; init; }
}
