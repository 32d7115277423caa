using OgGen.Data;

namespace OgGen.Commands.Shell;

/// <summary>
/// Aligned columns of plain text. A row is always one line and a cell is never cut, so the output can be piped to
/// other tools. A heading may hold line breaks.
/// </summary>
internal sealed class TextTable(params string[] headings)
{
    private const string Gap = "  ";

    // A null row is a rule.
    private readonly List<string[]?> rows = [];

    public string? Title { get; init; }

    /// <summary>How many columns, from the left, hold text and are aligned left. The rest hold numbers.</summary>
    public int TextColumns { get; init; } = 1;

    /// <summary>A number with thousands separators. NaN is a dash, and what rounds to zero has no sign.</summary>
    public static string Number(double value, int decimals) => TableText.Display(value, decimals);

    /// <summary>A <see cref="Number"/> with a plus sign if it is positive.</summary>
    public static string Change(double value, int decimals) =>
        Number(value, decimals) is var text && value > 0 && text.AsSpan().ContainsAnyExcept("0.") ? $"+{text}" : text;

    public void AddRow(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cells.Length, headings.Length);
        rows.Add(Array.ConvertAll(cells, cell => Terminal.Printable(cell).Replace('\n', ' ').Replace('\t', ' ')));
    }

    public void AddRule() => rows.Add(null);

    public void WriteTo(TextWriter writer)
    {
        List<string[]?> lines = [.. HeadingLines(), null, .. rows];
        var widths = new int[headings.Length];
        foreach (var cells in lines)
        {
            for (var i = 0; i < cells?.Length; i++)
            {
                widths[i] = Math.Max(widths[i], cells[i].Length);
            }
        }

        if (Title is not null)
        {
            writer.WriteLine(Terminal.Printable(Title));
            writer.WriteLine();
        }

        foreach (var cells in lines)
        {
            var padded = new string[cells?.Length ?? widths.Length];
            for (var i = 0; i < padded.Length; i++)
            {
                var cell = cells?[i] ?? new string('-', widths[i]);
                padded[i] = i < TextColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]);
            }

            writer.WriteLine(string.Join(Gap, padded).TrimEnd());
        }
    }

    // Headings stand on the rule, so a short one is padded above.
    private IEnumerable<string[]> HeadingLines()
    {
        var split = Array.ConvertAll(headings, heading => Terminal.Printable(heading).Split('\n'));
        for (var above = split.Max(parts => parts.Length); above > 0; above--)
        {
            yield return Array.ConvertAll(split, parts => above <= parts.Length ? parts[^above] : "");
        }
    }
}
