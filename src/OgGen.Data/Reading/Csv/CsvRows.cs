namespace OgGen.Data;

/// <summary>The rows of a CSV, however it was saved. All of its numbers must agree on one decimal mark.</summary>
internal sealed class CsvRows : Rows
{
    private const char NoMark = '0';

    private readonly InputFile file;
    private readonly CsvLayout layout;
    private readonly CancellationToken cancellationToken;
    private CsvLines lines;
    private MarkEvidence? evidence;

    // The mark that the quick parser may accept. A digit, which it takes first, stands for none.
    private char plainMark = NoMark;

    public CsvRows(InputFile file, ReadOptions options)
    {
        (this.file, cancellationToken) = (file, options.CancellationToken);
        layout = CsvLayout.Find(file, options.ExpectedColumns);
        lines = OpenAtHeader();
        var names = Enumerable.Range(0, lines.Count).Select(column => Text(column).Trim()).ToList();
        Names = names[..(names.FindLastIndex(name => name.Length > 0) + 1)];
        Limits.CheckColumns(file.Name, Names.Count);
        if (options.DecimalMark != DecimalMark.Detect)
        {
            Settle(new MarkEvidence(
                options.DecimalMark, $"the decimal mark was given as a {MarkEvidence.NameOf(options.DecimalMark)}"));
        }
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
        NumberSyntax.TryParsePlain(lines[column], plainMark, out value)
            ? CellState.Number
            : Interpret(CsvText.Bare(lines[column]), out value);

    public override string Text(int column) => CsvText.Unquote(lines[column]);

    public override bool IsText(int column) => CsvText.Bare(lines[column]) is [_, ..] cell && !NumberSyntax.Parse(cell).IsNumber;

    public override string Doubt(int column) =>
        NumberSyntax.Parse(CsvText.Bare(lines[column])) is { IsAmbiguous: true, WithPoint: { } point, WithComma: { } comma }
            ? $"could mean {NumberText.Exact(point)} or {NumberText.Exact(comma)}, and no other number in the file shows which. "
                + "Save the file without thousands separators, or give --decimal-mark point or --decimal-mark comma."
            : $"does not fit, because {evidence?.Reason}. Write all numbers in the same way.";

    public override void Dispose()
    {
        lines.Dispose();
        file.Dispose();
    }

    private CellState Interpret(ReadOnlySpan<char> cell, out double value)
    {
        var readings = NumberSyntax.Parse(cell);
        if (evidence is null && readings.Shown != DecimalMark.Detect)
        {
            Settle(MarkEvidence.Shown(readings.Shown, cell, Line));
        }
        else if (evidence is null && readings.IsAmbiguous)
        {
            using var scout = OpenAtHeader();
            Settle(MarkEvidence.Find(
                scout, layout.Separator, NumericColumns ?? [.. Enumerable.Range(0, Names.Count)], cancellationToken));
        }

        var reading = evidence?.Mark switch
        {
            DecimalMark.Point => readings.WithPoint,
            DecimalMark.Comma => readings.WithComma,
            _ => readings.WithPoint == readings.WithComma ? readings.WithPoint : null,
        };
        value = reading ?? 0;
        return reading is not null ? CellState.Number
            : readings.IsNumber ? CellState.Doubtful
            : cell.IsEmpty ? CellState.Blank
            : CellState.Text;
    }

    private void Settle(MarkEvidence found)
    {
        evidence = found;
        plainMark = found.Mark switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => NoMark };
    }

    private CsvLines OpenAtHeader()
    {
        var opened = new CsvLines(file, layout);
        opened.MoveNext();
        return opened;
    }
}
