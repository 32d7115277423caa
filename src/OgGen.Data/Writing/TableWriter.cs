namespace OgGen.Data;

/// <summary>The formats in which tables are read and written.</summary>
public enum TableFormat
{
    /// <summary>Comma-separated UTF-8 text.</summary>
    Csv,

    /// <summary>CSV, compressed with gzip.</summary>
    GzipCsv,

    /// <summary>Apache Parquet.</summary>
    Parquet,
}

/// <summary>
/// Writes rows to a stream a batch at a time, so that a file may be larger than memory. The first batch, which may have no
/// rows, fixes the columns. The stream stays open.
/// </summary>
public sealed class TableWriter(Stream stream, TableFormat format) : IDisposable
{
    private (string Name, CellType Type)[] layout = [];
    private IBatchWriter? writer;

    /// <summary>
    /// A fixed number of decimals for the real numbers of a CSV, in place of the digits that read back exactly.
    /// </summary>
    public int? Decimals
    {
        get;
        init => field = value is null or (>= 0 and <= 17) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>The format that a file name implies: gzipped CSV for <c>.gz</c>, Parquet for <c>.parquet</c>, else CSV.</summary>
    /// <exception cref="InputException">
    /// The name is that of a well-known format that is not written, such as <c>.xlsx</c>.
    /// </exception>
    public static TableFormat FormatOf(string? path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".GZ" => TableFormat.GzipCsv,
        ".PARQUET" or ".PQ" => TableFormat.Parquet,
        ".XLSX" or ".XLS" or ".DTA" or ".RDS" or ".FEATHER" or ".JSON" or ".DB" or ".SQLITE" or ".ZIP" or ".TSV" =>
            throw new InputException(
                $"Cannot write {path} in the format that its name implies. End the name in .csv, .csv.gz or .parquet."),
        _ => TableFormat.Csv,
    };

    /// <summary>Adds a table's rows.</summary>
    public void Write(Table batch, CancellationToken cancellationToken = default)
    {
        var columns = batch.Columns.Select(column => (column.Name, column.Type)).ToArray();
        if (writer is null)
        {
            layout = columns;
            writer = format == TableFormat.Parquet
                ? new ParquetBatchWriter(stream, batch)
                : new CsvBatchWriter(stream, batch, format == TableFormat.GzipCsv, Decimals);
        }
        else if (!columns.SequenceEqual(layout))
        {
            throw new ArgumentException("Every batch must have the columns of the first.", nameof(batch));
        }

        writer.Write(batch, cancellationToken);
    }

    /// <summary>Writes the end of the file. Without it the file is not valid.</summary>
    public void Complete() =>
        (writer ?? throw new InvalidOperationException("Write a batch first, even one without rows.")).Complete();

    /// <inheritdoc/>
    public void Dispose() => writer?.Dispose();
}

/// <summary>One format's side of <see cref="TableWriter"/>.</summary>
internal interface IBatchWriter : IDisposable
{
    void Write(Table batch, CancellationToken cancellationToken);

    void Complete();
}
