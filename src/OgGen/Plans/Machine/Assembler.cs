using System.Buffers.Binary;

namespace OgGen.Plans.Machine;

/// <summary>Encodes the few x64 instructions that plans use, with 512-bit vectors or with 256.</summary>
internal sealed class Assembler(bool isWide)
{
    private const int LongestInstruction = 16;
    private const int NoImmediate = -1;

    private byte[] bytes = new byte[1 << 14];

    public int Length { get; set; }

    public ReadOnlySpan<byte> Code => bytes.AsSpan(0, Length);

    /// <summary>An instruction on whole vectors. One with no first source gives 0 for it.</summary>
    public void Vector(Opcode opcode, int result, int first, Operand last, int immediate = NoImmediate, int mask = 0)
    {
        if (!isWide)
        {
            Vex(opcode, result, first, last, isLong: true, immediate);
            return;
        }

        Reserve();
        var (prefix, map, fifthBit) = ((int)opcode >> 12, ((int)opcode >> 8) & 15, last.IsMemory ? 0 : last.Register & 16);
        var spreads = last.IsScalar && opcode != Opcode.Broadcast;
        Put(0x62);
        Put((~(((result & 8) << 4) | (fifthBit << 2) | ((last.Register & 8) << 2) | (result & 16)) & 0xF0) | map);
        Put(0x84 | ((~first & 15) << 3) | prefix);
        Put(0x40 | (spreads ? 0x10 : 0) | ((~first & 16) >> 1) | mask);
        Finish((int)opcode, result, last, immediate);
    }

    /// <summary>An instruction in AVX's own encoding, on 128 bits or on 256.</summary>
    public void Vex(Opcode opcode, int result, int first, Operand last, bool isLong = false, int immediate = NoImmediate)
    {
        Reserve();
        Put(0xC4);
        Put((~(((result & 8) << 4) | ((last.Register & 8) << 2)) & 0xE0) | (((int)opcode >> 8) & 15));
        Put(((~first & 15) << 3) | (isLong ? 4 : 0) | ((int)opcode >> 12));
        Finish((int)opcode, result, last, immediate);
    }

    public void Load(General register, Operand memory) => OnGeneral(0x8B, (int)register, memory);

    public void Prefetch(General start)
    {
        Raw([0x0F]);
        Finish(0x18, 2, new((int)start, IsMemory: true, IsIndexed: true), NoImmediate);
    }

    /// <summary>Sets bits of a word in memory.</summary>
    public void SetBits(Operand memory, ulong bits)
    {
        Raw([0x48, 0xB8 + (int)General.Spare]);
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(Length), bits);
        Length += sizeof(ulong);
        OnGeneral(0x09, (int)General.Spare, memory);
    }

    /// <summary>Sets the zero flag unless a bit of the word at an offset in the frame is set.</summary>
    public void TestBit(int offset, int bit)
    {
        Reserve();
        Finish(0xF6, 0, Operand.At(General.Frame, offset + (bit / 8)), 1 << (bit % 8));
    }

    /// <summary>Sets the zero flag if no bit of a vector is set. It may change the last mask register.</summary>
    public void TestVector(int register)
    {
        Vector(isWide ? Opcode.TestToMask : Opcode.Test, isWide ? 7 : register, isWide ? register : 0, new(register));
        if (isWide)
        {
            Vex(Opcode.TestMask, 7, 0, new(7));
        }
    }

    /// <summary>Zeroes the index, and gives the place that <see cref="EndLoop"/> goes back to.</summary>
    public int StartLoop()
    {
        Raw([0x31, 0xC0]);
        return Length;
    }

    /// <summary>Moves the index on by a vector, and goes back while it is below a limit.</summary>
    public void EndLoop(int start, Operand limit)
    {
        OnGeneral(0x83, 0, new((int)General.Index), isWide ? 64 : 32);
        OnGeneral(0x3B, (int)General.Index, limit);
        Aim(Jump(0x82), start);
    }

    /// <summary>Jumps by the zero flag, to wherever the result is later aimed.</summary>
    public int JumpIf(bool isZero) => Jump(isZero ? (byte)0x84 : (byte)0x85);

    public void Aim(int jump, int place) =>
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(jump - sizeof(int)), place - jump);

    /// <summary>Clears the upper halves of the vectors, as older code that follows needs, and returns.</summary>
    public void Return() => Raw([0xC5, 0xF8, 0x77, 0xC3]);

    public void Raw(ReadOnlySpan<byte> code)
    {
        Reserve(code.Length);
        code.CopyTo(bytes.AsSpan(Length));
        Length += code.Length;
    }

    private int Jump(byte condition)
    {
        Raw([0x0F, condition, 0, 0, 0, 0]);
        return Length;
    }

    private void OnGeneral(int opcode, int register, Operand last, int immediate = NoImmediate)
    {
        Reserve();
        Put(0x48 | ((register & 8) >> 1) | ((last.Register & 8) >> 3));
        Finish(opcode, register, last, immediate);
    }

    private void Finish(int opcode, int register, Operand last, int immediate)
    {
        var isInCode = last.IsMemory && last.Register == (int)General.Code;
        Put(opcode);
        Put((!last.IsMemory ? 0xC0 : isInCode ? 0 : 0x80) | ((register & 7) << 3) | (last.IsIndexed ? 4 : last.Register & 7));
        if (last.IsIndexed)
        {
            Put(((int)General.Index << 3) | (last.Register & 7));
        }

        if (last.IsMemory)
        {
            // An address in the code counts from the end of the instruction.
            var end = Length + sizeof(int) + (immediate == NoImmediate ? 0 : 1);
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(Length), isInCode ? last.Offset - end : last.Offset);
            Length += sizeof(int);
        }

        if (immediate != NoImmediate)
        {
            Put(immediate);
        }
    }

    private void Put(int value) => bytes[Length++] = (byte)value;

    private void Reserve(int more = 0)
    {
        if (Length + more + LongestInstruction > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * (bytes.Length + more));
        }
    }
}
