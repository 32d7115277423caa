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

    /// <summary>An Excel workbook (<c>.xlsx</c>) of one sheet, laid out as <see cref="WorkbookFile"/> says.</summary>
    Workbook,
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

    /// <summary>The format that a name's ending implies: <c>.gz</c>, <c>.parquet</c> or <c>.xlsx</c>, or else CSV.</summary>
    /// <exception cref="InputException">
    /// The name is that of a well-known format that is not written, such as <c>.dta</c>.
    /// </exception>
    public static TableFormat FormatOf(string? path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".GZ" => TableFormat.GzipCsv,
        ".PARQUET" or ".PQ" => TableFormat.Parquet,
        ".XLSX" => TableFormat.Workbook,
        ".XLS" or ".XLSM" or ".ODS" or ".DTA" or ".RDS" or ".FEATHER" or ".JSON" or ".DB" or ".SQLITE" or ".ZIP" or ".TSV" =>
            throw new InputException(
                $"Cannot write {path} in the format that its name implies. End the name in .csv, .csv.gz, .parquet or .xlsx."),
        _ => TableFormat.Csv,
    };

    /// <summary>Adds a table's rows.</summary>
    public void Write(Table batch, CancellationToken cancellationToken = default)
    {
        var columns = batch.Columns.Select(column => (column.Name, column.Type)).ToArray();
        if (writer is null)
        {
            layout = columns;
            writer = format switch
            {
                TableFormat.Parquet => new ParquetBatchWriter(stream, batch),
                TableFormat.Workbook => new WorkbookWriter(stream),
                _ => new CsvBatchWriter(stream, batch, format == TableFormat.GzipCsv, Decimals),
            };
            (writer as WorkbookWriter)?.StartSheet("Table", batch);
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
