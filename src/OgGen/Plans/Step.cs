namespace OgGen.Plans;

/// <summary>The memory that a value is in.</summary>
internal enum Space
{
    /// <summary>It is only ever in a register.</summary>
    None,
    Constants,
    Uniforms,
    Scratch,

    /// <summary>The tile. Any second table follows.</summary>
    Table,
}

/// <summary>Where a value is: a space, and some doubles into it.</summary>
internal readonly record struct Place(Space Space, int Offset)
{
    /// <summary>Whether it holds one value for all records, and not a column.</summary>
    public bool IsScalar => Space is Space.Constants or Space.Uniforms;

    public static Place Cell(int table, int column) => new(Space.Table + table, column * Tile.Stride);

    public static Place Slot(int slot) => new(Space.Scratch, slot * Tile.Stride);
}

/// <summary>One simple operation of a plan, with its place in the plan's loops and in memory.</summary>
internal struct Step
{
    public Formula Formula;

    /// <summary>Where it is found by other loops, or by the host.</summary>
    public Place Home;

    public int Loop;
    public int Stage;
    public int LastUse;

    /// <summary>The later stages that read it, and <see cref="Plan.ResultsChanged"/> if the host does.</summary>
    public ulong Readers;

    /// <summary>What must follow if a second run changes it. The first stage has no second run.</summary>
    public readonly ulong Effect => Stage > 0 ? Readers : 0;

    public readonly bool IsCalculated => Formula.Operands > 0;
}
