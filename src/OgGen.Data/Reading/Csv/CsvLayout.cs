namespace OgGen.Data;

/// <summary>Where a CSV's header is and what separates its cells, as its first lines show.</summary>
/// <param name="Separator">The character between cells.</param>
/// <param name="LinesAbove">The lines of title, notes or nothing above the header.</param>
internal sealed record CsvLayout(char Separator, int LinesAbove)
{
    private const int MostSampleLines = 10_000;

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
        var best = Judge(declared ?? ',');
        foreach (var separator in declared is null ? Separators[..^1] : "")
        {
            var other = Judge(separator);
            var order = other.Header.Score.CompareTo(best.Header.Score);
            best = order > 0 || (order == 0 && other.Header.Score.RegularRows > 0 && best.Separator == ',') ? other : best;
        }

        best.Header.RefuseDataAbove(file.Name, row => $"line {row + 1}");
        return new CsvLayout(best.Separator, best.Header.Row);

        (char Separator, HeaderSearch Header) Judge(char separator) =>
            (separator, new HeaderSearch(lines.ConvertAll(line => Split(line, separator)), keys));
    }

    private static List<string> Sample(InputFile file)
    {
        using var text = file.OpenText();
        List<string> lines = [];
        var (filled, length) = (0, 0);
        while (filled < HeaderSearch.SampleRows && lines.Count < MostSampleLines && length < Limits.LineLength
            && text.ReadLine() is { } line)
        {
            lines.Add(!line.Contains('\0', StringComparison.Ordinal)
                ? line
                : throw new InputException($"{file.Name}: This is not a text file. Save it as CSV or Parquet."));
            (filled, length) = (filled + (string.IsNullOrWhiteSpace(line) ? 0 : 1), length + line.Length);
        }

        return filled > 0 ? lines : throw new InputException(
            $"{file.Name}: {(text.Peek() < 0 ? "The file is" : $"The first {lines.Count} lines are")} empty. "
            + "It needs a line of column names, and then a line for each row.");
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
}
