using ParquetSharp;

namespace OgGen.Data;

/// <summary>Writes Parquet, in row groups small enough for a reader to stream.</summary>
internal sealed class ParquetBatchWriter : IBatchWriter
{
    private const int MostRowsInGroup = 1 << 16;

    private readonly Spool spool;
    private readonly ParquetFileWriter writer;

    public ParquetBatchWriter(Stream stream, Table layout)
    {
        spool = new Spool(stream);
        try
        {
            using var builder = new WriterPropertiesBuilder();
            using var properties = builder.Compression(Compression.Snappy).DisableDictionary().Build();
            ParquetSharp.Column[] fields = [.. layout.Columns.Select(column => new ParquetSharp.Column(
                column.Type switch { CellType.Real => typeof(double), CellType.Whole => typeof(long), _ => typeof(string) },
                column.Name))];
            writer = new ParquetFileWriter(spool, fields, null, properties, leaveOpen: true);
        }
        catch (DllNotFoundException exception)
        {
            throw ParquetLibrary.Missing(exception);
        }
    }

    public void Write(Table batch, CancellationToken cancellationToken)
    {
        var reals = new double[Math.Min(MostRowsInGroup, batch.RowCount)];
        var wholes = new long[reals.Length];
        for (var start = 0; start < batch.RowCount; start += MostRowsInGroup)
        {
            var rows = Math.Min(MostRowsInGroup, batch.RowCount - start);
            using var group = writer.AppendRowGroup();
            foreach (var column in batch.Columns)
            {
                cancellationToken.ThrowIfCancellationRequested();
                Write(group, column, start, reals.AsSpan(0, rows), wholes.AsSpan(0, rows));
                spool.Drain();
            }
        }
    }

    public void Complete()
    {
        writer.Close();
        spool.Drain();
    }

    public void Dispose()
    {
        writer.Dispose();
        spool.Dispose();
    }

    private static void Write(RowGroupWriter group, TableColumn column, int start, Span<double> reals, Span<long> wholes)
    {
        using var cells = group.NextColumn();
        if (column.Type == CellType.Text)
        {
            using var texts = cells.LogicalWriter<string>();
            texts.WriteBatch(Enumerable.Range(start, reals.Length).Select(column.Text).ToArray());
            return;
        }

        column.Read(start, reals);
        if (column.Type == CellType.Real)
        {
            ((ColumnWriter<double>)cells).WriteBatch(reals);
            return;
        }

        for (var i = 0; i < reals.Length; i++)
        {
            wholes[i] = (long)reals[i];
        }

        ((ColumnWriter<long>)cells).WriteBatch(wholes);
    }
}
