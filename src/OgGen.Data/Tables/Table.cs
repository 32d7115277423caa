namespace OgGen.Data;

/// <summary>Named columns of equal length: a result, or the contents of a file. A first column of text names the rows.</summary>
public sealed class Table
{
    private readonly TableColumn[] columns;

    /// <summary>Makes a table of columns that have different names and the same length.</summary>
    public Table(params IEnumerable<TableColumn> columns)
    {
        this.columns = [.. columns];
        RowCount = this.columns.Length > 0 ? this.columns[0].Count : 0;
        var names = new HashSet<string>();
        foreach (var column in this.columns)
        {
            if (column.Count != RowCount || !names.Add(column.Name))
            {
                var fault = column.Count != RowCount ? $"has {column.Count} cells, not {RowCount}" : "is there twice";
                throw new ArgumentException($"The column {column.Name} {fault}.", nameof(columns));
            }
        }
    }

    /// <summary>What the table shows, for people.</summary>
    public string? Title { get; init; }

    /// <summary>The columns, in order.</summary>
    public IReadOnlyList<TableColumn> Columns => columns;

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The column with a name.</summary>
    public TableColumn this[string column] =>
        Find(column) ?? throw new InputException(
            $"The table has no column {column}. It has {string.Join(", ", columns.Select(other => other.Name))}.");

    /// <summary>The number in the first row whose first cell is <paramref name="row"/>.</summary>
    public double this[string row, string column]
    {
        get
        {
            for (var i = 0; i < RowCount; i++)
            {
                if (columns[0].Text(i) == row)
                {
                    return this[column][i];
                }
            }

            throw new InputException($"The table has no row {row}.");
        }
    }

    /// <summary>
    /// Reads a file in any format. A column whose cells are all numbers or empty holds numbers, with NaN for
    /// the empty; any other holds text. To insist on numbers, and to name the line of a bad one, use <see cref="TableReader"/>.
    /// </summary>
    public static Table Read(string path, ReadOptions? options = null)
    {
        using var reader = TableReader.Open(path, options);
        return TableLoader.Load(reader);
    }

    /// <summary>The column with a name, or null.</summary>
    public TableColumn? Find(string column) => Array.Find(columns, other => other.Name == column);

    /// <summary>
    /// The table with each column of real numbers rounded, half to even, to its <see cref="TableColumn.Decimals"/>.
    /// </summary>
    public Table Rounded() =>
        new(columns.Select(column =>
            column is { Type: CellType.Real, Decimals: { } decimals }
                ? column.Select(value => Math.Round(value, decimals))
                : column))
        { Title = Title };

    /// <summary>Writes the table, whole or not at all, in the format that the name's ending implies.</summary>
    public void Save(string path, CancellationToken cancellationToken = default) =>
        OutputFile.Write(path, stream =>
        {
            using var writer = new TableWriter(stream, TableWriter.FormatOf(path));
            writer.Write(this, cancellationToken);
            writer.Complete();
        });
}
