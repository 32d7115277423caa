using OgGen.Text;

namespace OgGen.Data;

/// <summary>
/// Reads CSV, gzipped CSV, Parquet, a workbook or a Stata file a row at a time, as people save them. A cell that is not
/// what was asked for throws an <see cref="InputException"/> that names its line and column.
/// </summary>
public sealed class TableReader : IDisposable
{
    private const int RowsBetweenChecks = 1024;

    private readonly ReadOptions options;
    private long rowsRead;

    private TableReader(string name, Rows rows, ReadOptions options) => (Name, Rows, this.options) = (name, rows, options);

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    /// <summary>The header's names, trimmed. Some may be empty or repeated.</summary>
    public IReadOnlyList<string> Columns => Rows.Names;

    /// <summary>The current row's line in a CSV, its number in a sheet, or its position from 1 in any other table.</summary>
    public long Line => Rows.Line;

    /// <summary>The current row for a message, such as <c>units.csv, line 7</c>.</summary>
    public string Place => $"{Name}, {Rows.LineWord} {Line}";

    internal Rows Rows { get; }

    /// <summary>The column whose cell is quoted to name a row, besides its line.</summary>
    internal int? IdColumn { get; set; }

    /// <summary>Opens a file, whose format is known from its contents.</summary>
    public static TableReader Open(string path, ReadOptions? options = null) => Open(InputFile.Open(path), options ?? new());

    /// <summary>Opens a stream, which stays open. Messages call it <paramref name="name"/>.</summary>
    public static TableReader Open(Stream stream, string name, ReadOptions? options = null) =>
        Open(InputFile.Open(stream, name), options ?? new());

    /// <summary>Reads a table in memory as if it were a file.</summary>
    public static TableReader Open(Table table, string name, ReadOptions? options = null) =>
        new(name, new MemoryRows(table), options ?? new());

    /// <summary>
    /// The position of the first column with exactly this name, or else with it in any letter case, or else -1.
    /// </summary>
    public int Find(string column)
    {
        string[] names = [.. Columns];
        var key = ColumnNames.Key(column);
        return Array.IndexOf(names, column) is var exact and >= 0
            ? exact
            : Array.FindIndex(names, name => ColumnNames.Key(name) == key);
    }

    /// <summary>As <see cref="Find"/>, for a column that the file must have.</summary>
    public int Require(string column) => Find(column) is var position and >= 0
        ? position
        : throw new InputException(
            $"{Name}: There is no column {column}. The header has {Quoting.OneLine(string.Join(", ", Columns), 200)}. "
            + (NearestName.Find(column, Columns) is { } near
                ? $"Is {Quoting.Quote(near)} meant to be {column}?"
                : $"Add the column {column}."));

    /// <summary>Moves to the next row that is not empty, or returns false at the end.</summary>
    public bool Read()
    {
        if (rowsRead++ % RowsBetweenChecks == 0)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            options.Progress?.Report(Rows.FractionRead);
        }

        return Rows.MoveNext();
    }

    /// <summary>A cell of the current row as text. A labelled value of a Stata file gives its label.</summary>
    public string Text(int column) => Rows.Text(column);

    /// <summary>A cell of the current row, which must be a finite number.</summary>
    public double Number(int column) =>
        Rows.Number(column, out var value) is var state && state == CellState.Number && double.IsFinite(value)
            ? value
            : Unusual(column, state);

    /// <summary>A cell of the current row, which must be a whole number such as 2 or 2.0, or else True or False.</summary>
    public int WholeNumber(int column)
    {
        var state = Rows.Number(column, out var value);
        if (state == CellState.Text && bool.TryParse(Text(column), out var truth))
        {
            return truth ? 1 : 0;
        }

        value = state == CellState.Number && double.IsFinite(value) ? value : Unusual(column, state);
        return value == (int)value ? (int)value
            : double.IsInteger(value)
                ? throw Error(column, $"{Shown(column)} is too large. Whole numbers go up to 2147483647 in size.")
            : throw Error(column, $"{Shown(column)} has a fraction, but this column takes whole numbers.");
    }

    /// <summary>Reads the remaining rows of some columns, all of whose cells must be finite numbers.</summary>
    public double[][] ReadNumbers(params int[] columns)
    {
        Rows.NumericColumns = columns;
        var values = Array.ConvertAll(columns, _ => new List<double>());
        while (Read())
        {
            for (var i = 0; i < columns.Length; i++)
            {
                values[i].Add(Number(columns[i]));
            }
        }

        return Array.ConvertAll(values, column => column.ToArray());
    }

    /// <summary>An error about a cell of the current row, with its place in front of <paramref name="problem"/>.</summary>
    public InputException Error(int column, string problem)
    {
        var id = IdColumn is { } idColumn && idColumn != column
            ? $" ({Columns[idColumn]} {Quoting.OneLine(Text(idColumn), 40)})"
            : "";
        return new InputException($"{Place}{id}, column {Quoting.OneLine(Columns[column], 80)}: {problem}");
    }

    /// <inheritdoc/>
    public void Dispose() => Rows.Dispose();

    /// <summary>A cell of the current row, as the value of a variable.</summary>
    internal double Value(int column, ColumnType type) =>
        (type == ColumnType.Real ? Number(column) : WholeNumber(column)) is var value
            && (type != ColumnType.Flag || value is 0 or 1)
            ? value
            : throw Error(column, $"{Shown(column)} is not allowed. This column takes 0 or 1.");

    internal double NumberOrNaN(int column) => Rows.Number(column, out var value) switch
    {
        CellState.Number => value,
        CellState.Blank when !options.BlankAsZero => double.NaN,
        var state => Unusual(column, state),
    };

    private static TableReader Open(InputFile file, ReadOptions options)
    {
        try
        {
            Rows rows = file.IsOlderOffice
                ? throw new InputException(
                    $"{file.Name}: This is an Excel workbook in the old .xls format, or one with a password. "
                    + "Save it as .xlsx without one, or as CSV.")
                : file.IsZip ? new SheetRows(file, options)
                : options.Sheet is { } sheet
                    ? throw new InputException($"{file.Name}: This is not a workbook, so it has no sheet {Quoting.Quote(sheet)}.")
                : file.IsStata ? new StataRows(file)
                : file.IsParquet ? new ParquetRows(file)
                : new CsvRows(file, options);
            return new TableReader(file.Name, rows, options);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private double Unusual(int column, CellState state) => state switch
    {
        CellState.Blank when options.BlankAsZero => 0,
        CellState.Blank =>
            throw Error(column, $"{Rows.Blank(column)}. Fill it in, or give --blank-as-zero to read empty cells as 0."),
        CellState.Doubtful => throw Error(column, $"{Shown(column)} {Rows.Doubt(column)}"),
        _ => throw Error(column, $"{Shown(column)} is not a finite number. Replace it with one, or delete the row."),
    };

    private string Shown(int column) => Quoting.Quote(Text(column));
}
