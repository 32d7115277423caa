using System.Runtime.CompilerServices;

namespace OgGen.Plans;

/// <summary>What a formula does, with the arithmetic of <see cref="Lanes"/>. Comparisons give masks.</summary>
internal enum Operation : byte
{
    /// <summary>The first operand is a table and the second a column.</summary>
    Input,

    /// <summary>Its operand is a position among the values that depend only on the parameters.</summary>
    Uniform,

    /// <summary>Its operand is a position among the constants.</summary>
    Constant,

    // With one operand.
    Copy,
    Negate,
    Abs,
    Floor,
    Ceiling,
    Truncate,
    Round,
    Sqrt,
    ToInt,
    Wrap,
    Not,

    /// <summary>After the index come the first uniform value of a table, and their number.</summary>
    LookUp,

    /// <summary>A look-up by a position that is in the low bits. Only plans have it.</summary>
    Permute,

    /// <summary>Gives the tile to the scalar path if its operand holds in any lane.</summary>
    Fault,

    /// <summary>After the value come a table and a column.</summary>
    Store,

    // With two.
    Add,
    Subtract,
    Multiply,
    Divide,
    Least,
    Most,
    Min,
    Max,
    WholeMultiply,
    WholeDivide,
    WholeRemainder,
    Less,
    LessOrEqual,
    Equal,
    And,
    Or,
    Xor,

    // With three.
    Select,

    /// <summary>Generated code, called for one record at a time. It may read any parameter.</summary>
    Call,
}

/// <summary>One operation. Its operands are earlier formulas, and any numbers that it needs follow them.</summary>
internal struct Formula(Operation operation, int a = 0, int b = 0, int c = 0, int call = 0)
{
    public Operation Operation = operation;

    /// <summary>Which generated code a <see cref="Operation.Call"/> runs.</summary>
    public ushort Call = (ushort)call;

    public int A = a;
    public int B = b;
    public int C = c;

    public readonly int Operands
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Operation < Operation.Copy ? 0 : Operation < Operation.Add ? 1 : Operation < Operation.Select ? 2 : 3;
    }

    /// <summary>Whether it has one value for all records, and is not calculated.</summary>
    public readonly bool IsScalar => Operation is Operation.Uniform or Operation.Constant;

    public readonly int this[int operand] => operand == 0 ? A : operand == 1 ? B : C;

    /// <summary>The same, with its operands in new positions.</summary>
    public readonly Formula With(int[] positions) =>
        new(Operation, Operands > 0 ? positions[A] : A, Operands > 1 ? positions[B] : B, Operands > 2 ? positions[C] : C, Call);
}
