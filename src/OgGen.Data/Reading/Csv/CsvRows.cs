namespace OgGen.Data;

/// <summary>The rows of a CSV, however it was saved.</summary>
internal sealed class CsvRows : Rows
{
    private readonly InputFile file;
    private readonly CsvLayout layout;
    private readonly WrittenNumbers numbers;
    private CsvLines lines;

    public CsvRows(InputFile file, ReadOptions options)
    {
        this.file = file;
        layout = CsvLayout.Find(file, options.ExpectedColumns);
        lines = OpenAtHeader();
        var names = Enumerable.Range(0, lines.Count).Select(column => Text(column).Trim()).ToList();
        Names = names[..(names.FindLastIndex(name => name.Length > 0) + 1)];
        Limits.CheckColumns(file.Name, Names.Count);
        numbers = new WrittenNumbers(options, LineWord, () =>
        {
            using var scout = OpenAtHeader();
            return MarkEvidence.Find(scout, layout.Separator, LineWord, ColumnsOfNumbers(), options.CancellationToken);
        });
    }

    public override IReadOnlyList<string> Names { get; }

    public override string LineWord => "line";

    public override double FractionRead => (double)file.Stream.Position / file.Stream.Length;

    public override bool MoveNext()
    {
        if (!lines.MoveNext())
        {
            return false;
        }

        Line = lines.Line;
        if (lines.Count < Names.Count || !lines.IsEmptyFrom(Names.Count))
        {
            var advice = lines.Count < Names.Count
                ? "Complete the row, or delete it if it is a note or was cut short."
                : "Name every column, and put quotes round any cell that holds the separator.";
            throw new InputException(
                $"{file.Name}, line {Line}: The header names {Names.Count} columns, but this row has {lines.Count}. {advice}");
        }

        return true;
    }

    public override void Restart()
    {
        lines.Dispose();
        lines = OpenAtHeader();
    }

    public override CellState Number(int column, out double value) =>
        NumberSyntax.TryParsePlain(lines[column], numbers.PlainMark, out value)
            ? CellState.Number
            : numbers.Read(lines.Bare(column), Line, out value);

    public override string Text(int column) => CsvText.Unquote(lines[column]);

    public override bool IsText(int column) => lines.Bare(column) is [_, ..] cell && !NumberSyntax.Parse(cell).IsNumber;

    public override string Doubt(int column) => numbers.Doubt(lines.Bare(column));

    public override void Dispose()
    {
        lines.Dispose();
        file.Dispose();
    }

    private CsvLines OpenAtHeader()
    {
        var opened = new CsvLines(file, layout);
        opened.MoveNext();
        return opened;
    }
}
