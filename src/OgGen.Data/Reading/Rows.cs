namespace OgGen.Data;

/// <summary>What came of reading a cell as a number.</summary>
internal enum CellState
{
    Number,
    Blank,
    Text,

    /// <summary>A number, but which one depends on a decimal mark that the file does not settle.</summary>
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

    public abstract void Dispose();
}
