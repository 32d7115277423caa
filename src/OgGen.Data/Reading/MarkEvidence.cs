using OgGen.Text;

namespace OgGen.Data;

/// <summary>A file's decimal mark, and how it is known.</summary>
/// <param name="Mark">The mark, or <see cref="DecimalMark.Detect"/> if the file leaves it in doubt.</param>
/// <param name="Reason">What shows it, as a clause for a message.</param>
internal sealed record MarkEvidence(DecimalMark Mark, string Reason)
{
    public static MarkEvidence Shown(DecimalMark mark, ReadOnlySpan<char> cell, string line) =>
        new(mark, $"{Quoting.Quote(cell.ToString())} on {line} shows that the decimal mark is a {NameOf(mark)}");

    public static string NameOf(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    /// <summary>Looks through the rows for what settles a cell such as 1.234. Usually the first few do.</summary>
    public static MarkEvidence Find(
        ICellLines lines, char separator, string lineWord, int[] columns, CancellationToken cancellationToken)
    {
        var hasWhole = new bool[columns.Length];
        var paddedMarks = new char[columns.Length];
        var hasComma = false;
        while (lines.MoveNext())
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var i = 0; i < columns.Length; i++)
            {
                var cell = lines.Bare(columns[i]);
                var readings = NumberSyntax.Parse(cell);
                if (readings.Shown != DecimalMark.Detect)
                {
                    return Shown(readings.Shown, cell, $"{lineWord} {lines.Line}");
                }

                hasWhole[i] |= readings.IsNumber && !readings.IsAmbiguous;
                hasComma |= readings.IsAmbiguous && cell.Contains(',');
                if (readings.IsAmbiguous && cell[cell.LastIndexOfAnyInRange('0', '9')] == '0')
                {
                    paddedMarks[i] = cell.Contains(',') ? ',' : '.';
                }
            }
        }

        // A column shown to three decimals has them in every cell, and otherwise a fraction has no zeros at its end.
        // So 40.000 in a column with 500 is forty thousand.
        var groupMarks = paddedMarks.Where((mark, i) => mark != default && hasWhole[i]).Distinct().ToArray();
        return new MarkEvidence(
            (separator, groupMarks) switch
            {
                (',', _) or (_, [',']) => DecimalMark.Point,
                (';', ['.']) => DecimalMark.Comma,
                (not ';', []) when !hasComma => DecimalMark.Point,
                _ => DecimalMark.Detect,
            },
            "the other numbers are written another way");
    }
}
