using System.Runtime.CompilerServices;
using OgGen.Data;

namespace OgGen.Macro;

/// <summary>Checks the rows of a micro table, and sorts them into years.</summary>
internal sealed class MicroReader
{
    private const int Year = 0, Age = 1, Weight = 2, Width = 11;
    private const int BlockRows = 512;

    // Squares of incomes, times weights, must stay far from overflow.
    private const double Largest = 1e30;

    private MicroYear? current;

    public SortedDictionary<int, MicroYear> Years { get; } = [];

    public List<string> Warnings { get; } = [];

    public void AddFile(string path, ReadOptions options)
    {
        using var reader = TableReader.Open(path, options with { ExpectedColumns = MicroTable.Columns });
        var positions = Locate(reader);
        Span<double> cells = stackalloc double[Width];
        while (reader.Read())
        {
            (cells[Year], cells[Age]) = (reader.WholeNumber(positions[Year]), reader.WholeNumber(positions[Age]));
            try
            {
                for (var column = Weight; column < Width; column++)
                {
                    cells[column] = reader.Number(positions[column]);
                }
            }
            catch (InputException error)
            {
                throw new InputException($"{error.Message} {CellOf(cells)}", error);
            }

            if (FaultyColumn(cells) is var faulty and >= 0)
            {
                throw reader.Error(positions[faulty], Fault(cells, faulty));
            }

            Add(cells, rowsLeft: 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTable(Table table, string name)
    {
        var columns = NumericColumns(table, name);
        var (block, cells) = (new double[Width * BlockRows], new double[Width]);
        for (var start = 0; start < table.RowCount; start += BlockRows)
        {
            var count = Math.Min(BlockRows, table.RowCount - start);
            for (var column = 0; column < Width; column++)
            {
                columns[column].Read(start, block.AsSpan(column * BlockRows, count));
            }

            for (var row = 0; row < count; row++)
            {
                for (var column = 0; column < Width; column++)
                {
                    cells[column] = block[column * BlockRows + row];
                }

                if (FaultyColumn(cells) is var faulty and >= 0)
                {
                    throw new InputException(
                        $"{name}, row {start + row + 1}, column {columns[faulty].Name}: {Fault(cells, faulty)}");
                }

                // A table that holds one year needs no spare room.
                Add(cells, start + row == 0 && columns[Year][table.RowCount - 1] == cells[Year] ? table.RowCount : 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FaultyColumn(ReadOnlySpan<double> cells)
    {
        for (var column = 0; column < cells.Length; column++)
        {
            if (!(Math.Abs(cells[column]) <= Largest))
            {
                return column;
            }
        }

        return cells[Year] != (int)cells[Year] || cells[Year] is < 1 or > 9999 ? Year
            : cells[Age] != (int)cells[Age] ? Age
            : cells[Weight] < 0 ? Weight
            : -1;
    }

    private static string Fault(ReadOnlySpan<double> cells, int column) => cells[column].Show() + column switch
    {
        Year => " is not a year.",
        Age => " is not an age in whole years.",
        _ when !double.IsFinite(cells[column]) => $" is not a finite number. Replace it, or delete the row. {CellOf(cells)}",
        _ when Math.Abs(cells[column]) > Largest => $" is beyond {Largest.Show()} in size. {CellOf(cells)}",
        _ => $" is negative, and a weight must be 0 or more. {CellOf(cells)}",
    };

    private static string CellOf(ReadOnlySpan<double> cells) => $"The row is of {cells[Year].Show()}, age {cells[Age].Show()}.";

    private TableColumn[] NumericColumns(Table table, string name)
    {
        using var reader = TableReader.Open(table, name);
        var columns = Array.ConvertAll(Locate(reader), position => table.Columns[position]);
        return Array.Find(columns, column => column.Type == CellType.Text) is { } text
            ? throw new InputException($"{name}: The column {text.Name} holds text, and must hold numbers.")
            : columns;
    }

    private int[] Locate(TableReader reader)
    {
        int[] positions = [.. MicroTable.Columns.Select(reader.Require)];
        string[] unused = [.. reader.Columns.Where((name, position) => name.Length > 0 && !positions.Contains(position))];
        var warning = $"{reader.Name}: These columns are not used: {string.Join(", ", unused)}.";
        if (unused.Length > 0 && !Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }

        return positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ReadOnlySpan<double> cells, int rowsLeft)
    {
        var year = (int)cells[Year];
        if (current?.Year != year && !Years.TryGetValue(year, out current))
        {
            Years[year] = current = new(year, rowsLeft);
        }

        current!.Add(
            new((int)cells[Age], cells[Weight], cells[3], cells[4], cells[5], cells[8], cells[9], cells[10]), cells[6], cells[7]);
    }
}
