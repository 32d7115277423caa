using System.Buffers;
using System.IO.Compression;
using System.Text;

namespace OgGen.Data;

/// <summary>Writes CSV. Finding digits is nearly all of the work, so blocks of rows are formatted on every core.</summary>
internal sealed class CsvBatchWriter : IBatchWriter
{
    // A block's numbers should stay in a core's cache while they are turned from columns into rows.
    private const int CellsInBlock = 1 << 15;

    private readonly Stream stream;
    private readonly GZipStream? gzip;
    private readonly string? realFormat;
    private readonly ArrayBufferWriter<byte>[] blocks = new ArrayBufferWriter<byte>[Environment.ProcessorCount * 8];

    public CsvBatchWriter(Stream destination, Table layout, bool compress, int? decimals)
    {
        gzip = compress
            ? new GZipStream(destination, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true)
            : null;
        stream = gzip ?? destination;
        realFormat = decimals is null ? null : $"F{decimals}";
        stream.Write(
            Encoding.UTF8.GetBytes($"{string.Join(',', layout.Columns.Select(column => CsvText.Quote(column.Name)))}\n"));
    }

    public void Write(Table batch, CancellationToken cancellationToken)
    {
        TableColumn[] columns = [.. batch.Columns];
        var blockRows = Math.Max(1, CellsInBlock / Math.Max(1, columns.Length));
        for (var start = 0; start < batch.RowCount; start += blockRows * blocks.Length)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var count = Math.Min(blocks.Length, ((batch.RowCount - start - 1) / blockRows) + 1);
            Parallel.For(0, count, block =>
            {
                var first = start + (block * blockRows);
                Format(columns, first, Math.Min(blockRows, batch.RowCount - first), blocks[block] ??= new());
            });
            foreach (var block in blocks.AsSpan(0, count))
            {
                stream.Write(block.WrittenSpan);
                block.ResetWrittenCount();
            }
        }
    }

    public void Complete() => Dispose();

    public void Dispose() => gzip?.Dispose();

    private void Format(TableColumn[] columns, int first, int rows, ArrayBufferWriter<byte> output)
    {
        var cells = ArrayPool<double>.Shared.Rent(columns.Length * rows);
        for (var c = 0; c < columns.Length; c++)
        {
            if (columns[c].Type != CellType.Text)
            {
                columns[c].Read(first, cells.AsSpan(c * rows, rows));
            }
        }

        for (var row = 0; row < rows; row++)
        {
            for (var c = 0; c < columns.Length; c++)
            {
                var type = columns[c].Type;
                if (type == CellType.Text)
                {
                    Encoding.UTF8.GetBytes(CsvText.Quote(columns[c].Text(first + row)), output);
                }

                var text = output.GetSpan(NumberText.MostBytes);
                var length = type == CellType.Text ? 0
                    : type == CellType.Real && realFormat is not null
                        ? NumberText.Write(cells[(c * rows) + row], text, realFormat)
                    : NumberText.Write(cells[(c * rows) + row], text);
                text[length] = (byte)(c == columns.Length - 1 ? '\n' : ',');
                output.Advance(length + 1);
            }
        }

        ArrayPool<double>.Shared.Return(cells);
    }
}
