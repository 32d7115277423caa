namespace OgGen.Data;

/// <summary>What the cells of a <see cref="TableColumn"/> hold.</summary>
public enum CellType
{
    /// <summary>Real numbers. NaN stands for a missing one.</summary>
    Real,

    /// <summary>Whole numbers, none missing.</summary>
    Whole,

    /// <summary>Text.</summary>
    Text,
}

/// <summary>A named column of numbers or text. It keeps the array that it is given, without a copy.</summary>
public sealed record TableColumn
{
    private readonly Reader? read;
    private readonly IReadOnlyList<string>? texts;

    /// <summary>A column of real numbers.</summary>
    public TableColumn(string name, double[] values)
        : this(name, CellType.Real, values.Length, (start, cells) => values.AsSpan(start, cells.Length).CopyTo(cells))
    {
    }

    /// <summary>A column of whole numbers.</summary>
    public TableColumn(string name, int[] values)
        : this(name, CellType.Whole, values.Length, (start, cells) =>
        {
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = values[start + i];
            }
        })
    {
    }

    /// <summary>A column of text.</summary>
    public TableColumn(string name, IReadOnlyList<string> values) =>
        (Name, Type, Count, texts) = (name, CellType.Text, values.Count, values);

    internal TableColumn(string name, CellType type, int count, Reader read) =>
        (Name, Type, Count, this.read) = (name, type, count, read);

    internal delegate void Reader(int start, Span<double> cells);

    /// <summary>The name in files and look-ups.</summary>
    public string Name { get; init; }

    /// <summary>A heading for people, if the name is not one.</summary>
    public string? Label { get; init; }

    /// <summary>The decimals to show to people. Files for programs always get every digit.</summary>
    public int? Decimals { get; init; }

    /// <summary>How a workbook shows the numbers, in place of <see cref="Decimals"/>: a code such as <c>0.0%</c>.</summary>
    public string? NumberFormat { get; init; }

    /// <summary>The names of the codes in a column of numbers, as a Stata file gives them. People are shown these.</summary>
    public IReadOnlyDictionary<int, string>? ValueLabels { get; init; }

    /// <summary>What the cells hold.</summary>
    public CellType Type { get; }

    /// <summary>The number of cells.</summary>
    public int Count { get; }

    /// <summary>The number in a row.</summary>
    public double this[int row]
    {
        get
        {
            var value = 0.0;
            Read(row, new Span<double>(ref value));
            return value;
        }
    }

    /// <summary>A cell as text. A number has the digits that read back exactly.</summary>
    public string Text(int row) => texts?[row] ?? NumberText.Exact(this[row]);

    /// <summary>Copies the numbers from a row onward. Several threads may do so at once.</summary>
    public void Read(int start, Span<double> destination) =>
        (read ?? throw new InvalidOperationException($"The column {Name} holds text, not numbers."))(start, destination);

    /// <summary>A copy of the numbers.</summary>
    public double[] ToArray()
    {
        var values = GC.AllocateUninitializedArray<double>(Count);
        Read(0, values);
        return values;
    }

    /// <summary>This column with a function applied to each number as it is read. The result holds real numbers.</summary>
    public TableColumn Select(Func<double, double> change) =>
        new(Name, CellType.Real, Count, (start, cells) =>
        {
            Read(start, cells);
            foreach (ref var cell in cells)
            {
                cell = change(cell);
            }
        })
        { Label = Label, Decimals = Decimals, NumberFormat = NumberFormat };
}
