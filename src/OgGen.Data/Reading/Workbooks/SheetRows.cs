using System.Xml;

namespace OgGen.Data;

/// <summary>The rows of a table in a workbook. Numbers that are stored as text are read as those of a CSV are.</summary>
internal sealed class SheetRows : Rows
{
    private readonly InputFile file;
    private readonly WorkbookParts book;
    private readonly SheetTable table;
    private readonly WrittenNumbers numbers;
    private SheetLines lines;

    public SheetRows(InputFile file, ReadOptions options)
    {
        this.file = file;
        book = Guarded(() => new WorkbookParts(file));
        table = Guarded(() => SheetTable.Find(book, options));
        lines = OpenAtHeader();
        Names = [.. lines.Cells.Select(cell => cell.ToString().Trim())];

        // As with tabs, nothing in a workbook's layout hints at its decimal mark.
        numbers = new WrittenNumbers(options, "row", () => Guarded(() =>
        {
            using var scout = OpenAtHeader();
            return MarkEvidence.Find(scout, '\t', "row", ColumnsOfNumbers(), options.CancellationToken);
        }));
    }

    public override IReadOnlyList<string> Names { get; }

    public override string LineWord => $"sheet {table.Sheet.Name}, row";

    public override double FractionRead => lines.FractionRead;

    // What stands to the right of the named columns is a note, and makes no row.
    public override bool MoveNext()
    {
        while (Guarded(lines.MoveNext))
        {
            if (lines.Cells.Take(Names.Count).Any(cell => !cell.IsEmpty))
            {
                Line = lines.Line;
                return true;
            }
        }

        return false;
    }

    public override void Restart()
    {
        lines.Dispose();
        lines = OpenAtHeader();
    }

    public override CellState Number(int column, out double value)
    {
        var cell = lines[column];
        value = cell.Number ?? 0;
        return cell.Number is not null ? CellState.Number
            : cell.IsUncalculated ? CellState.Doubtful
            : numbers.Read(lines.Bare(column), Line, out value);
    }

    public override string Text(int column) => lines[column].ToString();

    public override bool IsText(int column) =>
        lines[column] is { Number: null, IsEmpty: false, IsUncalculated: false }
        && !NumberSyntax.Parse(lines.Bare(column)).IsNumber;

    public override string Doubt(int column) => lines[column].IsUncalculated
        ? "is a formula that has not been calculated. Open the workbook in a spreadsheet program, and save it."
        : numbers.Doubt(lines.Bare(column));

    public override void Dispose()
    {
        lines.Dispose();
        book.Dispose();
        file.Dispose();
    }

    private SheetLines OpenAtHeader() => Guarded(() =>
    {
        var opened = new SheetLines(book, table.Sheet);
        while (opened.MoveNext() && opened.Line != table.HeaderLine)
        {
        }

        return opened;
    });

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception)
            when (exception is InvalidDataException or XmlException or FormatException or OverflowException)
        {
            throw new InputException(
                $"{file.Name}: The workbook is cut short or damaged ({exception.Message.TrimEnd('.')}). "
                + "Copy the file again, or save it anew.",
                exception);
        }
    }
}
