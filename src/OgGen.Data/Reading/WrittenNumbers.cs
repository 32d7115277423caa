namespace OgGen.Data;

/// <summary>Rows of text cells, in which to look for evidence of a decimal mark.</summary>
internal interface ICellLines
{
    long Line { get; }

    bool MoveNext();

    /// <summary>A cell without its quotes and padding.</summary>
    ReadOnlySpan<char> Bare(int column);
}

/// <summary>Reads the numbers that one file holds as text. All of them must agree on one decimal mark.</summary>
internal sealed class WrittenNumbers
{
    private const char NoMark = '0';

    private readonly string lineWord;
    private readonly Func<MarkEvidence> search;
    private MarkEvidence? evidence;

    /// <param name="options">They may state the mark.</param>
    /// <param name="lineWord">What messages call a line.</param>
    /// <param name="search">Looks through the file, if a cell comes that has two readings before any that shows the mark.</param>
    public WrittenNumbers(ReadOptions options, string lineWord, Func<MarkEvidence> search)
    {
        (this.lineWord, this.search) = (lineWord, search);
        if (options.DecimalMark != DecimalMark.Detect)
        {
            Settle(new MarkEvidence(
                options.DecimalMark, $"the decimal mark was given as a {MarkEvidence.NameOf(options.DecimalMark)}"));
        }
    }

    /// <summary>The mark that the quick parser may accept. A digit, which it takes first, stands for none.</summary>
    public char PlainMark { get; private set; } = NoMark;

    public CellState Read(ReadOnlySpan<char> cell, long line, out double value)
    {
        var readings = NumberSyntax.Parse(cell);
        if (evidence is null && readings.Shown != DecimalMark.Detect)
        {
            Settle(MarkEvidence.Shown(readings.Shown, cell, $"{lineWord} {line}"));
        }
        else if (evidence is null && readings.IsAmbiguous)
        {
            Settle(search());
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

    /// <summary>Why a cell is <see cref="CellState.Doubtful"/>, and what to do.</summary>
    public string Doubt(ReadOnlySpan<char> cell) =>
        NumberSyntax.Parse(cell) is { IsAmbiguous: true, WithPoint: { } point, WithComma: { } comma }
            ? $"could mean {NumberText.Exact(point)} or {NumberText.Exact(comma)}, and no other number in the file shows which. "
                + "Save the file without thousands separators, or give --decimal-mark point or --decimal-mark comma."
            : $"does not fit, because {evidence?.Reason}. Write all numbers in the same way.";

    private void Settle(MarkEvidence found)
    {
        evidence = found;
        PlainMark = found.Mark switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => NoMark };
    }
}
