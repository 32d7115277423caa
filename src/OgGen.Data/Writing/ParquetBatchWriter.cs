using Parquet;
using Parquet.Schema;

namespace OgGen.Data;

/// <summary>Writes Parquet, in row groups small enough for a reader to stream.</summary>
internal sealed class ParquetBatchWriter : IBatchWriter
{
    private const int MostRowsInGroup = 1 << 16;

    private readonly DataField[] fields;
    private readonly ParquetWriter writer;

    public ParquetBatchWriter(Stream stream, Table layout)
    {
        fields = [.. layout.Columns.Select(column => new DataField(column.Name, column.Type switch
        {
            CellType.Real => typeof(double),
            CellType.Whole => typeof(long),
            _ => typeof(string),
        }))];
        writer = Blocking.Wait(() => ParquetWriter.CreateAsync(new ParquetSchema(fields), stream));
    }

    public void Write(Table batch, CancellationToken cancellationToken) =>
        Blocking.Wait(() => WriteAsync(batch, cancellationToken));

    public void Complete() => Blocking.Wait(() => writer.DisposeAsync().AsTask());

    // Disposing the library's writer would finish the file, and it holds nothing but memory.
    public void Dispose()
    {
    }

    private async Task WriteAsync(Table batch, CancellationToken cancellationToken)
    {
        var reals = new double[Math.Min(MostRowsInGroup, batch.RowCount)];
        var wholes = new long[reals.Length];
        for (var start = 0; start < batch.RowCount; start += MostRowsInGroup)
        {
            var rows = Math.Min(MostRowsInGroup, batch.RowCount - start);
            using var group = writer.CreateRowGroup();
            foreach (var (column, field) in batch.Columns.Zip(fields))
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (column.Type == CellType.Text)
                {
                    await group.WriteAsync(field, Enumerable.Range(start, rows).Select(column.Text).ToArray());
                    continue;
                }

                column.Read(start, reals.AsSpan(0, rows));
                if (column.Type == CellType.Real)
                {
                    await group.WriteAsync<double>(field, reals.AsMemory(0, rows), cancellationToken: cancellationToken);
                    continue;
                }

                for (var i = 0; i < rows; i++)
                {
                    wholes[i] = (long)reals[i];
                }

                await group.WriteAsync<long>(field, wholes.AsMemory(0, rows), cancellationToken: cancellationToken);
            }
        }
    }
}
