using ParquetSharp;
using ParquetSharp.Schema;

namespace OgGen.Data;

/// <summary>The rows of a Parquet file. Only the columns asked for are decoded, a page at a time.</summary>
internal sealed class ParquetRows : Rows
{
    private readonly InputFile file;
    private readonly ParquetFileReader reader;
    private readonly List<string> names = [];

    // Each column's place among the file's leaves, or null for a list or a structure.
    private readonly List<int?> leaves = [];
    private readonly ParquetColumn?[] columns;
    private RowGroupReader? group;
    private int groupsOpened;
    private long groupRows;
    private long row;

    public ParquetRows(InputFile file)
    {
        this.file = file;
        reader = Guarded(() =>
        {
            using var properties = ReaderProperties.GetDefaultReaderProperties();
            properties.EnableBufferedStream();
            properties.EnablePageChecksumVerification();
            return new ParquetFileReader(file.Stream, properties, leaveOpen: true);
        });
        try
        {
            Limits.CheckColumns(file.Name, reader.FileMetaData.NumColumns);
            columns = new ParquetColumn?[Guarded(ReadSchema)];
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public override IReadOnlyList<string> Names => names;

    public override double FractionRead => (double)Line / Math.Max(1, reader.FileMetaData.NumRows);

    public override bool MoveNext()
    {
        for (row++; row >= groupRows; row = 0)
        {
            CloseGroup();
            if (groupsOpened == reader.FileMetaData.NumRowGroups)
            {
                return false;
            }

            groupRows = Guarded(() => (group = reader.RowGroup(groupsOpened++)).MetaData.NumRows);
        }

        Line++;
        return true;
    }

    public override void Restart() => (groupsOpened, groupRows, Line) = (0, 0, 0);

    public override CellState Number(int column, out double value)
    {
        if (Load(column) is not { HoldsText: false } cells)
        {
            return NumberSyntax.ParseUngrouped(Text(column), out value);
        }

        var number = cells.Number(row);
        value = number ?? 0;
        return number is null ? CellState.Blank : CellState.Number;
    }

    public override string Text(int column) => Load(column)?.Text(row) ?? "(a list or a structure)";

    public override bool IsText(int column) => Load(column) is not { HoldsText: false };

    public override void Dispose()
    {
        CloseGroup();
        reader.Dispose();
        file.Dispose();
    }

    private int ReadSchema()
    {
        var schema = reader.FileMetaData.Schema;
        for (var leaf = 0; leaf < schema.NumColumns; leaf++)
        {
            using var root = schema.ColumnRoot(leaf);
            var isPlain = root is PrimitiveNode && root.Repetition != Repetition.Repeated;
            if (isPlain || names.Count == 0 || names[^1] != root.Name.Trim())
            {
                names.Add(root.Name.Trim());
                leaves.Add(isPlain ? leaf : null);
            }
        }

        return names.Count;
    }

    private ParquetColumn? Load(int column) => columns[column] is { } cells && row < cells.End ? cells : Decode(column);

    private ParquetColumn? Decode(int column) => Guarded(() =>
    {
        if (leaves[column] is not { } leaf)
        {
            return null;
        }

        var cells = columns[column] ??= ParquetColumn.Open(group!.Column(leaf), $"{file.Name}, column {names[column]}");
        while (row >= cells.End)
        {
            cells.ReadBatch();
        }

        return cells;
    });

    private void CloseGroup()
    {
        Array.ForEach(columns, cells => cells?.Dispose());
        Array.Clear(columns);
        group?.Dispose();
        (group, groupRows) = (null, 0);
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DllNotFoundException exception)
        {
            throw ParquetLibrary.Missing(exception);
        }
        catch (Exception exception) when (exception is ParquetException or InvalidDataException or ArgumentException)
        {
            throw new InputException(
                $"{file.Name}: The Parquet data is cut short, damaged or of a kind that cannot be read "
                + $"({ParquetLibrary.Cause(exception)}). Copy the file again, or save it as CSV.",
                exception);
        }
    }
}
