using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>Zeroed doubles that start on a cache line, so that no vector load or store straddles two.</summary>
internal readonly struct AlignedBuffer
{
    public const int DoublesPerLine = 8;

    private readonly double[] array;
    private readonly int offset;

    public unsafe AlignedBuffer(int length)
    {
        array = GC.AllocateArray<double>(length + DoublesPerLine, pinned: true);
        offset = (int)(-(nint)Unsafe.AsPointer(ref array[0]) / sizeof(double) & (DoublesPerLine - 1));
        Length = length;
    }

    public int Length { get; }

    public ref double Origin => ref array[offset];

    public Span<double> Slice(int start, int length) => array.AsSpan(offset + start, length);
}
