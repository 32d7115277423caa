namespace OgGen.Data;

/// <summary>Where a CSV's header is and what separates its cells, as its first lines show.</summary>
/// <param name="Separator">The character between cells.</param>
/// <param name="LinesAbove">The lines of title, notes or nothing above the header.</param>
internal sealed record CsvLayout(char Separator, int LinesAbove)
{
    private const int SampleLines = 100;

    // The comma comes last, since it also appears inside the numbers of files that use another separator.
    private const string Separators = "\t;|,";

    public static CsvLayout Find(InputFile file, IReadOnlyCollection<string> expected)
    {
        var lines = Sample(file);
        var declared =
            lines[0].Replace(" ", "", StringComparison.Ordinal).Trim('"').ToUpperInvariant() is ['S', 'E', 'P', '=', var c, ..]
                && Separators.Contains(c, StringComparison.Ordinal) ? c : (char?)null;
        lines[0] = declared is null ? lines[0] : "";

        // A comma wins when nothing speaks for any separator, as in a file of one column.
        var keys = expected.Select(ColumnNames.Key).ToHashSet();
        var best = Judge(lines, declared ?? ',', keys);
        foreach (var separator in declared is null ? Separators[..^1] : "")
        {
            var other = Judge(lines, separator, keys);
            var order = other.Score.CompareTo(best.Score);
            best = order > 0 || (order == 0 && other.Score.RegularLines > 0 && best.Layout.Separator == ',') ? other : best;
        }

        best.Layout.RefuseDataAbove(file.Name, lines);
        return best.Layout;
    }

    private static List<string> Sample(InputFile file)
    {
        using var text = file.OpenText();
        List<string> lines = [];
        for (var filled = 0; filled < SampleLines && text.ReadLine() is { } line; filled += string.IsNullOrWhiteSpace(line)
            ? 0
            : 1)
        {
            lines.Add(!line.Contains('\0', StringComparison.Ordinal)
                ? line
                : throw new InputException($"{file.Name}: This is not a text file. Save it as CSV or Parquet."));
        }

        return lines.TrueForAll(string.IsNullOrWhiteSpace)
            ? throw new InputException(
                $"{file.Name}: The file is empty. It needs a line of column names, and then a line for each row.")
            : lines;
    }

    // The header is the line with the most expected names or, failing any, the first that is about as full as any.
    private static (CsvLayout Layout, (int Names, int RegularLines) Score) Judge(
        List<string> lines, char separator, HashSet<string> keys)
    {
        var rows = lines.ConvertAll(line => Split(line, separator));
        var names = rows.ConvertAll(cells => keys.Count == 0 ? 0 : cells.Count(cell => keys.Contains(ColumnNames.Key(cell))));
        var filled = rows.ConvertAll(cells => cells.Count(cell => cell.Length > 0));
        var widths = rows.Where((cells, i) => cells.Count > 1 && filled[i] > 0).Select(cells => cells.Count).ToList();
        var regular = widths.ConvertAll(width => widths.Count(other => other == width)).DefaultIfEmpty().Max();
        var header = names.Max() > 0
            ? names.IndexOf(names.Max())
            : Enumerable.Range(0, rows.Count)
                .FirstOrDefault(i => 3 * filled[i] >= (2 * filled.Max()) - 1 && (rows[i].Count > 1 || regular < 2));
        return (new CsvLayout(separator, header), (names.Max(), regular));
    }

    private static List<string> Split(string line, char separator)
    {
        List<string> cells = [];
        var quoted = false;
        for (int i = 0, start = 0; i <= line.Length; i++)
        {
            if (i == line.Length || (line[i] == separator && !quoted))
            {
                cells.Add(CsvText.Bare(line.AsSpan(start, i - start)).ToString());
                start = i + 1;
            }
            else if (line[i] == '"')
            {
                quoted = !quoted;
            }
        }

        return cells;
    }

    // Sorting a sheet with its header selected leaves the header among the rows. Skipping those above it would lose them.
    private void RefuseDataAbove(string name, List<string> lines)
    {
        var width = Split(lines[LinesAbove], Separator).Count(cell => cell.Length > 0);
        for (var i = 0; i < LinesAbove; i++)
        {
            var numbers = Split(lines[i], Separator).Count(cell => NumberSyntax.Parse(cell).IsNumber);
            if (numbers > 1 && 2 * numbers > width)
            {
                throw new InputException(
                    $"{name}, line {i + 1}: This row of numbers stands above the column names on line {LinesAbove + 1}. "
                    + "Move the names to the top.");
            }
        }
    }
}
