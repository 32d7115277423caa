namespace OgGen.Data;

/// <summary>What came of reading a cell as a number.</summary>
internal enum CellState
{
    Number,
    Blank,
    Text,

    /// <summary>A number, but the file does not settle which, as when its decimal mark is in doubt.</summary>
    Doubtful,
}

/// <summary>One format's side of <see cref="TableReader"/>: a cursor over rows.</summary>
internal abstract class Rows : IDisposable
{
    /// <summary>The header's names, trimmed. Some may be empty or repeated.</summary>
    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>What <see cref="Line"/> counts.</summary>
    public virtual string LineWord => "row";

    public long Line { get; protected set; }

    public abstract double FractionRead { get; }

    /// <summary>The columns that will be read as numbers, if not all. Only they say anything about the decimal mark.</summary>
    public int[]? NumericColumns { get; set; }

    public abstract bool MoveNext();

    public abstract void Restart();

    public abstract CellState Number(int column, out double value);

    public abstract string Text(int column);

    public virtual bool IsText(int column) => Number(column, out _) == CellState.Text;

    /// <summary>Why a cell is <see cref="CellState.Doubtful"/>, and what to do, to follow its text in a message.</summary>
    public virtual string Doubt(int column) => "";

    /// <summary>What to say of a cell that is <see cref="CellState.Blank"/>.</summary>
    public virtual string Blank(int column) => "The cell is empty";

    /// <summary>A column's cells, with whatever else the file says of it.</summary>
    public virtual TableColumn Describe(int column, TableColumn cells) => cells;

    public abstract void Dispose();

    protected int[] ColumnsOfNumbers() => NumericColumns ?? [.. Enumerable.Range(0, Names.Count)];
}
