using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using static System.FormattableString;

namespace OgGen.Data;

/// <summary>Writes a workbook a sheet at a time, and each sheet a batch at a time.</summary>
internal sealed class WorkbookWriter : IBatchWriter
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;
    private const int LongestCell = 32_767;
    private const int CellsInBlock = 1 << 15;

    private readonly Spool spool;
    private readonly Spreadsheet book;
    private readonly SheetNames names = new();
    private StyleId[] styles = [];

    public WorkbookWriter(Stream stream)
    {
        spool = new Spool(stream);
        var options = new SpreadCheetahOptions { DocumentProperties = null, PreserveStringWhitespace = true };
        book = Spreadsheet.CreateNewAsync(spool, options).AsTask().GetAwaiter().GetResult();
    }

    /// <summary>Writes a sheet's title and headings. The table's first rows decide the widths, but are not written.</summary>
    public void StartSheet(string name, Table table)
    {
        Require(table.Columns.Count <= MostColumns, Invariant($"A sheet holds at most {MostColumns:n0} columns."));
        var look = new SheetLook(table);
        Run(book.StartWorksheetAsync(names.Add(name), look.Options));
        if (table.Title is { } title)
        {
            Run(book.AddRowAsync(new[] { Text(title, book.AddStyle(SheetLook.Title)) }));
            Run(book.AddRowAsync(Array.Empty<StyledCell>()));
        }

        Run(book.AddRowAsync(
            table.Columns.Select(column => Text(look.Heading(column), book.AddStyle(SheetLook.HeadingStyle(column)))).ToArray(),
            new RowOptions { Height = look.HeadingHeight }));
        styles = [.. table.Columns.Select(column => book.AddStyle(SheetLook.CellStyle(column)))];
    }

    public void Write(Table batch, CancellationToken cancellationToken)
    {
        Require(
            book.NextRowNumber - 1L + batch.RowCount <= MostRows,
            Invariant($"A sheet holds at most {MostRows:n0} rows, with its headings."));
        var blockRows = Math.Max(1, CellsInBlock / Math.Max(1, styles.Length));
        var (numbers, cells) = (new double[styles.Length * blockRows], new StyledCell[styles.Length]);
        for (var start = 0; start < batch.RowCount; start += blockRows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var rows = Math.Min(blockRows, batch.RowCount - start);
            foreach (var (c, column) in batch.Columns.Index().Where(column => column.Item.Type != CellType.Text))
            {
                column.Read(start, numbers.AsSpan(c * rows, rows));
            }

            for (var row = 0; row < rows; row++)
            {
                for (var c = 0; c < cells.Length; c++)
                {
                    cells[c] = batch.Columns[c].Type == CellType.Text
                        ? Text(batch.Columns[c].Text(start + row), styles[c])
                        : Number(numbers[(c * rows) + row], styles[c]);
                }

                Run(book.AddRowAsync(cells, CancellationToken.None));
            }

            spool.Drain();
        }
    }

    public void Complete()
    {
        Run(book.FinishAsync());
        spool.Drain();
    }

    public void Dispose()
    {
        book.Dispose();
        spool.Dispose();
    }

    // The library is only asynchronous, but the spool never makes it wait.
    private static void Run(ValueTask work) => work.AsTask().GetAwaiter().GetResult();

    // A workbook has no number for infinity, and NaN is an empty cell.
    private static StyledCell Number(double value, StyleId style) =>
        double.IsFinite(value) ? new(value, style) : Text(NumberText.Exact(value), style);

    private static StyledCell Text(string text, StyleId style)
    {
        if (text.Length > LongestCell)
        {
            Require(false, Invariant($"A cell holds at most {LongestCell:n0} characters."));
        }

        return new(text.Length > 0 ? SheetText.Escape(text) : null, style);
    }

    private static void Require(bool fits, string limit)
    {
        if (!fits)
        {
            throw new InputException($"The table does not fit in a workbook. {limit} Write .csv or .parquet instead.");
        }
    }
}
