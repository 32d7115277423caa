namespace OgGen.Generators.Model;

/// <summary>What a term or a node does. The arithmetic is C#'s for the type of the operands.</summary>
internal enum Op
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    Abs,
    Min,
    Max,
    Floor,
    Ceiling,
    Truncate,
    Round,
    Sqrt,
    ToDouble,
    ToInt,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Xor,
    Not,
    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,

    // The rest occur only in a graph.
    Constant,

    /// <summary>C# that is the same for all records: one of the kernel's arguments, or a static member.</summary>
    Shared,

    /// <summary>A record as the kernel finds it.</summary>
    Row,

    /// <summary>A column as the kernel finds it.</summary>
    Input,
    Select,

    /// <summary><c>a &lt; b ? a : b</c>, which unlike <see cref="Min"/> is one instruction on x86.</summary>
    Least,

    /// <summary><c>a &gt; b ? a : b</c>.</summary>
    Most,
    Member,

    /// <summary>The length of an array, or -1 if it is null.</summary>
    Length,

    /// <summary>An element of an array, or the default if there is none.</summary>
    Element,

    /// <summary>A parameter's values for all its labels, side by side.</summary>
    Table,

    /// <summary>An index, in the form that <see cref="LookUp"/> wants.</summary>
    Position,
    LookUp,
    Library,

    /// <summary>A slope, cut down to what breaks a tie.</summary>
    Nudge,

    /// <summary>Its operand, marked as what a rule put in a column.</summary>
    Definition,

    /// <summary>A variable that passes from one turn of a loop to the next.</summary>
    Carried,

    /// <summary>Repeats while its operand holds in any lane.</summary>
    Loop,

    /// <summary>The value that something had when its lane left a loop.</summary>
    LoopResult,

    /// <summary>Gives the tile to the scalar path if its operand holds in any lane, for there the plain method throws.</summary>
    Fault,
    Store,

    /// <summary>What the shape of the tile's groups has at an address: a row, a role, a list or its length.</summary>
    Link,

    /// <summary>A column of a row, as it is at this point. Its second operand only keeps it in its loop.</summary>
    Load,

    /// <summary>Sets a column of a row to a value, where a condition holds.</summary>
    Put,
}
