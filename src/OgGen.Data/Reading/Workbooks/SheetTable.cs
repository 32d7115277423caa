using OgGen.Text;

namespace OgGen.Data;

/// <summary>Which sheet of a workbook holds the table, and where its header is.</summary>
internal sealed class SheetTable
{
    private readonly List<long> lines = [];
    private readonly HeaderSearch? header;
    private readonly bool hasNumbers;

    private SheetTable(WorkbookParts book, Sheet sheet, HashSet<string> keys)
    {
        Sheet = sheet;
        using var sample = new SheetLines(book, sheet);
        List<List<string>> rows = [];
        while (rows.Count < HeaderSearch.SampleRows && sample.MoveNext())
        {
            List<string> cells = [.. sample.Cells.Select(cell => cell.ToString().Trim())];
            var holdsNumbers = cells.Exists(cell => NumberSyntax.Parse(cell).IsNumber);

            // A lone cell with an empty row and then words below it is a title, even over a table of one column.
            if (rows is [[.., var lone] first] && first.Count(cell => cell.Length > 0) == 1 && sample.Line > lines[0] + 1
                && !holdsNumbers && !keys.Contains(ColumnNames.Key(lone)))
            {
                rows.Clear();
                lines.Clear();
            }

            hasNumbers |= holdsNumbers;
            rows.Add(cells);
            lines.Add(sample.Line);
        }

        header = rows.Count > 0 ? new HeaderSearch(rows, keys) : null;
    }

    public Sheet Sheet { get; }

    /// <summary>The number of the row that holds the column names.</summary>
    public long HeaderLine => lines[header!.Row];

    /// <summary>The sheet that the options name, or else the only one that can be meant.</summary>
    public static SheetTable Find(WorkbookParts book, ReadOptions options)
    {
        var keys = options.ExpectedColumns.Select(ColumnNames.Key).ToHashSet();
        var sheets = options.Sheet is { } name ? [Named(book, name)] : book.Sheets.FindAll(sheet => !sheet.IsHidden);
        var filled = sheets.ConvertAll(sheet => new SheetTable(book, sheet, keys)).FindAll(table => table.header is not null);
        if (filled.Count == 0)
        {
            throw new InputException(
                $"{book.Name}: {(options.Sheet is null ? "The workbook" : $"The sheet {sheets[0].Name}")} is empty. "
                + "It needs a row of column names, and then a row for each record.");
        }

        var mostNames = filled.Max(table => table.header!.Score.Names);
        var likely = filled.FindAll(table => mostNames > 0 ? 2 * table.header!.Score.Names > mostNames : table.hasNumbers);
        var found = likely.Count switch
        {
            0 => filled[0],
            1 => likely[0],
            _ => throw new InputException(
                $"{book.Name}: Several sheets could hold the table: {List(likely.Select(table => table.Sheet))}. "
                + "Name one with --sheet, or save it by itself."),
        };
        found.header!.RefuseDataAbove($"{book.Name}, sheet {found.Sheet.Name}", row => $"row {found.lines[row]}");
        return found;
    }

    private static Sheet Named(WorkbookParts book, string name) =>
        book.Sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{book.Name}: There is no sheet {Quoting.Quote(name)}. It has {List(book.Sheets)}.");

    private static string List(IEnumerable<Sheet> sheets) => string.Join(", ", sheets.Select(sheet => Quoting.Quote(sheet.Name)));
}
