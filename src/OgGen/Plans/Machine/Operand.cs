namespace OgGen.Plans.Machine;

/// <summary>The general registers that plans use, by their numbers. No calling convention wants any of them kept.</summary>
internal enum General
{
    /// <summary>rax: the bytes from the start of a column to the vector in hand.</summary>
    Index = 0,

    /// <summary>rcx: the <see cref="Machine.Frame"/>, and after it the scratch memory.</summary>
    Frame = 1,

    /// <summary>rdx.</summary>
    Spare = 2,

    /// <summary>Not a register here: the start of the code, where its constants are.</summary>
    Code = 5,
    First = 8,
    Second = 9,
    Upcoming = 10,
    Uniforms = 11,
}

/// <summary>The last operand of an instruction: a register, or memory.</summary>
/// <param name="Register">The register, or the one that holds the base of the address.</param>
/// <param name="IsMemory">Whether it is memory.</param>
/// <param name="Offset">Bytes from the base.</param>
/// <param name="IsIndexed">Whether <see cref="General.Index"/> is added too.</param>
/// <param name="IsScalar">Whether it is one double for every lane.</param>
internal readonly record struct Operand(
    int Register, bool IsMemory = false, int Offset = 0, bool IsIndexed = false, bool IsScalar = false)
{
    public static Operand At(General start, int offset) => new((int)start, true, offset);

    public static Operand Of(Place place) => new(
        (int)(place.Space switch
        {
            Space.Constants => General.Code,
            Space.Uniforms => General.Uniforms,
            Space.Scratch => General.Frame,
            Space.Table => General.First,
            _ => General.Second,
        }),
        IsMemory: true,
        place.Offset * sizeof(double),
        IsIndexed: !place.IsScalar,
        place.IsScalar);
}

/// <summary>Vector instructions. From the top, the digits are the prefix (1 is 66, 2 is F3), the map and the opcode.</summary>
internal enum Opcode
{
    Load = 0x1110,
    Store = 0x1111,
    Sqrt = 0x1151,
    And = 0x1154,
    Or = 0x1156,
    Xor = 0x1157,
    Add = 0x1158,
    Multiply = 0x1159,
    Subtract = 0x115C,
    Least = 0x115D,
    Divide = 0x115E,
    Most = 0x115F,
    Compare = 0x11C2,
    Permute = 0x1216,
    Test = 0x1217,
    Broadcast = 0x1219,
    TestToMask = 0x1227,
    BlendByMask = 0x1265,
    Round = 0x1309,
    BlendByVector = 0x134B,
    MaskToVector = 0x2238,
    VectorToMask = 0x2239,
    TestMask = 0x0198,
}
