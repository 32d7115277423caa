namespace OgGen.Data;

/// <summary>Consecutive records of a file, which remember where they came from.</summary>
public sealed class RecordBatch<T>
    where T : RecordSet
{
    private readonly string source;
    private readonly List<long> lines;

    internal RecordBatch(T records, long start, string source, List<long> lines) =>
        (Records, Start, this.source, this.lines) = (records, start, source, lines);

    /// <summary>The records.</summary>
    public T Records { get; }

    /// <summary>How many of the file's records come before these.</summary>
    public long Start { get; }

    /// <summary>A record of this batch for a message, such as <c>units.csv, line 7 (RECID 12)</c>.</summary>
    public string Place(int record) => Records.Schema.Id is { } id
        ? $"{source} {lines[record]} ({id.Name} {Records.ToColumn(id).Text(record)})"
        : $"{source} {lines[record]}";
}
