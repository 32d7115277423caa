using System.Runtime.InteropServices;

namespace OgGen.Analysis;

/// <summary>Chunks of rows, by column. They are held in memory while they are few, and after that in a temporary file.</summary>
internal sealed class RowStore(long mostCellsInMemory = 1 << 23) : IDisposable
{
    private readonly List<double[][]> held = [];
    private readonly List<(int Rows, int Columns)> written = [];
    private FileStream? file;
    private long cells;

    public bool IsInMemory => file is null;

    public void Add(double[][] chunk)
    {
        held.Add(chunk);
        cells += (long)chunk.Length * chunk[0].Length;

        // One chunk is in memory anyway.
        if (cells <= mostCellsInMemory || (file is null && held.Count == 1))
        {
            return;
        }

        file ??= new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        foreach (var columns in held)
        {
            Array.ForEach(columns, column => file.Write(MemoryMarshal.AsBytes(column.AsSpan())));
            written.Add((columns[0].Length, columns.Length));
        }

        held.Clear();
    }

    /// <summary>Each chunk in turn, with at least its first columns. It lasts until the next.</summary>
    public IEnumerable<double[][]> Read(int columns) => file is null ? held : Stored(file, columns);

    /// <summary>One column of all the rows, which must be in memory.</summary>
    public double[] Join(int column) => held is [var only] ? only[column] : [.. held.SelectMany(chunk => chunk[column])];

    public void Dispose() => file?.Dispose();

    private IEnumerable<double[][]> Stored(FileStream stream, int columns)
    {
        var (chunk, position) = (new double[columns][], 0L);
        foreach (var (rows, width) in written)
        {
            stream.Position = position;
            for (var i = 0; i < columns; i++)
            {
                chunk[i] = chunk[i]?.Length == rows ? chunk[i] : new double[rows];
                stream.ReadExactly(MemoryMarshal.AsBytes(chunk[i].AsSpan()));
            }

            position += (long)rows * width * sizeof(double);
            yield return chunk;
        }
    }
}
