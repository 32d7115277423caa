namespace OgGen.Data;

/// <summary>Finds the column names among the first rows of a CSV or a sheet, below any title or notes.</summary>
internal sealed class HeaderSearch
{
    /// <summary>How many rows that are not empty are looked at.</summary>
    public const int SampleRows = 100;

    private readonly List<List<string>> rows;

    /// <summary>The header is the row with the most expected names or, failing any, the first about as full as any.</summary>
    /// <param name="rows">The cells of the first rows, without padding.</param>
    /// <param name="keys">The <see cref="ColumnNames.Key"/> of each name that the header probably holds.</param>
    public HeaderSearch(List<List<string>> rows, HashSet<string> keys)
    {
        this.rows = rows;
        var names = rows.ConvertAll(cells => keys.Count == 0 ? 0 : cells.Count(cell => keys.Contains(ColumnNames.Key(cell))));
        var filled = rows.ConvertAll(cells => cells.Count(cell => cell.Length > 0));
        var widths = rows.Where((cells, i) => cells.Count > 1 && filled[i] > 0).Select(cells => cells.Count).ToList();
        var (fullest, regular) = (filled.Max(), widths.ConvertAll(width => widths.Count(other => other == width)));
        Score = (names.Max(), regular.DefaultIfEmpty().Max());
        Row = Score.Names > 0
            ? names.IndexOf(Score.Names)
            : Enumerable.Range(0, rows.Count)
                .FirstOrDefault(i => 3 * filled[i] >= (2 * fullest) - 1 && (rows[i].Count > 1 || Score.RegularRows < 2));
    }

    /// <summary>The header's position among the rows.</summary>
    public int Row { get; }

    /// <summary>How much the rows look like the table that is wanted: its names, and then rows of one width.</summary>
    public (int Names, int RegularRows) Score { get; }

    /// <summary>
    /// Sorting a sheet with its header selected leaves the header among the rows. Skipping those above it would lose them.
    /// </summary>
    /// <param name="name">What to call the table.</param>
    /// <param name="place">What to call a row, such as <c>line 3</c>.</param>
    public void RefuseDataAbove(string name, Func<int, string> place)
    {
        var width = rows[Row].Count(cell => cell.Length > 0);
        for (var i = 0; i < Row; i++)
        {
            var numbers = rows[i].Count(cell => NumberSyntax.Parse(cell).IsNumber);
            if (numbers > 1 && 2 * numbers > width)
            {
                throw new InputException(
                    $"{name}, {place(i)}: This row of numbers stands above the column names on {place(Row)}. "
                    + "Move the names to the top.");
            }
        }
    }
}
