namespace OgGen.Data;

/// <summary>Reads a table's columns into the input variables of the same names, whole or a batch at a time.</summary>
public sealed class RecordReader : IDisposable
{
    // Rows are gathered in chunks, so that nothing is copied as the file turns out longer, and a chunk of zeros is never made.
    private const int ChunkRows = 1 << 13;

    private readonly TableReader table;
    private readonly (int Position, Column Column)[] matches;
    private long recordsRead;

    private RecordReader(TableReader table, RecordSchema schema)
    {
        this.table = table;
        var header = new HeaderMatch(table, schema);
        matches = header.Matches;
        (IgnoredColumns, Warnings) = (header.Ignored, header.Warnings);
        Columns = Array.ConvertAll(matches, match => match.Column);
        table.Rows.NumericColumns = Array.ConvertAll(matches, match => match.Position);
        table.IdColumn = schema.Id is { } id && table.Find(id.Name) is var position and >= 0 ? position : null;
    }

    /// <summary>The inputs that the table has. The others stay zero.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The names of the table's columns that are not read.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; }

    /// <summary>A message for each ignored column that was probably meant as an input. Show them to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Opens a file in any format, and checks that it has the required columns.</summary>
    public static RecordReader Open(string path, RecordSchema schema, ReadOptions? options = null) =>
        Open(TableReader.Open(path, Expecting(schema, options)), schema);

    /// <summary>Reads a table in memory. Messages call it <paramref name="name"/>.</summary>
    public static RecordReader Open(Table table, string name, RecordSchema schema, ReadOptions? options = null) =>
        Open(TableReader.Open(table, name, options), schema);

    /// <summary>Reads all remaining rows.</summary>
    /// <param name="create">Makes a number of records, all zero.</param>
    public RecordBatch<T> ReadAll<T>(Func<int, T> create)
        where T : RecordSet => ReadBatch(int.MaxValue, create);

    /// <summary>Reads the remaining rows as they are asked for. A table without rows gives one empty batch.</summary>
    /// <param name="size">The most records in a batch.</param>
    /// <param name="create">Makes a number of records, all zero.</param>
    public IEnumerable<RecordBatch<T>> ReadBatches<T>(int size, Func<int, T> create)
        where T : RecordSet
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        return Batches();

        IEnumerable<RecordBatch<T>> Batches()
        {
            for (var count = size; count == size;)
            {
                var batch = ReadBatch(size, create);
                count = batch.Records.Count;
                if (count > 0 || recordsRead == 0)
                {
                    yield return batch;
                }
            }
        }
    }

    /// <inheritdoc/>
    public void Dispose() => table.Dispose();

    private static ReadOptions Expecting(RecordSchema schema, ReadOptions? options) => (options ?? new()) with
    {
        ExpectedColumns = [.. schema.Columns.Where(column => column.Kind == ColumnKind.Input).Select(column => column.Name)],
    };

    private static RecordReader Open(TableReader table, RecordSchema schema)
    {
        try
        {
            return new RecordReader(table, schema);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    private RecordBatch<T> ReadBatch<T>(int size, Func<int, T> create)
        where T : RecordSet
    {
        List<long> lines = [];
        List<double[]?[]> chunks = [];
        while (lines.Count < size && table.Read())
        {
            var row = lines.Count % ChunkRows;
            if (row == 0)
            {
                chunks.Add(new double[]?[matches.Length]);
            }

            ReadRow(chunks[^1], row);
            lines.Add(table.Line);
        }

        var records = create(lines.Count);
        for (var (chunk, start) = (0, 0); chunk < chunks.Count; chunk++, start += ChunkRows)
        {
            for (var i = 0; i < matches.Length; i++)
            {
                if (chunks[chunk][i] is { } values)
                {
                    records.Write(matches[i].Column, start, values.AsSpan(0, Math.Min(ChunkRows, lines.Count - start)));
                }
            }
        }

        recordsRead += lines.Count;
        return new RecordBatch<T>(records, recordsRead - lines.Count, $"{table.Name}, {table.Rows.LineWord}", lines);
    }

    private void ReadRow(double[]?[] chunk, int row)
    {
        for (var i = 0; i < matches.Length; i++)
        {
            var (position, column) = matches[i];
            var value = table.Value(position, column.Type);
            if (value != 0)
            {
                (chunk[i] ??= new double[ChunkRows])[row] = value;
            }
        }
    }
}
