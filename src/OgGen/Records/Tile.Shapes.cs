using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using OgGen.Plans;

namespace OgGen;

// What a tile knows of its columns, which decides the plan that runs on it. Columns are taken sixteen at a time.
public sealed partial class Tile
{
    // The ColumnShape of each column. The slot of one that is zero does hold zeros.
    private readonly byte[] shapes;

    // All bits set where a slot may hold something other than zeros.
    private readonly byte[] dirty;

    // The columns that the host has a span of, and so may change at any time.
    private readonly List<int> lent = [];
    private byte[] shapeBuffer = [];
    private AlignedBuffer scratch;

    internal Skipping Skipping { get; set; }

    /// <summary>Whether its records were picked from here and there, so that its shape will not come again.</summary>
    internal bool IsMixed { get; set; }

    /// <summary>How often a kernel has gone a record at a time on this object, by which tests know the path.</summary>
    internal int ScalarRuns { get; set; }

    /// <summary>Changes whenever a kernel runs, since that may overwrite what an earlier one has left.</summary>
    internal int Runs { get; private set; }

    internal int PaddedCount => (Count + WidestStep - 1) & -WidestStep;

    internal unsafe double* Address => (double*)Unsafe.AsPointer(ref Origin);

    /// <summary>The length of an array that has a byte for each column.</summary>
    internal static int ShapeLength(RecordSchema schema) => (schema.Columns.Count + 15) & -16;

    internal Span<byte> ShapeBuffer(int length) =>
        (shapeBuffer.Length < length ? shapeBuffer = new byte[length] : shapeBuffer).AsSpan(0, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal unsafe double* Scratch(int columns)
    {
        if (scratch.Length <= columns * Stride)
        {
            GrowScratch(columns);
        }

        Runs++;
        return (double*)Unsafe.AsPointer(ref scratch.Origin);
    }

    /// <summary>Fetches the columns that a kernel reads, and gives their shapes.</summary>
    /// <param name="layout">The kernel's columns.</param>
    /// <param name="inDetail">Whether to look at the values. If not, a column is either zero or unseen.</param>
    /// <param name="shape">Gets a byte for each column.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Describe(KernelLayout layout, bool inDetail, Span<byte> shape)
    {
        DistrustLent();
        if (Count % WidestStep != 0)
        {
            FetchAndPad(layout.ReadPositions);
        }

        var mask = layout.ReadMask;
        var finest = Vector128.Create(inDetail ? byte.MaxValue : (byte)ColumnShape.Unseen);
        var unknown = Vector128.Create((byte)(inDetail ? ColumnShape.Unseen : ColumnShape.Absent));
        for (var first = 0; first < mask.Length; first += 16)
        {
            var (isRead, known) = (Sixteen(mask, first), Sixteen(shapes, first));
            var wanted = isRead & (Vector128.Equals(known, Vector128<byte>.Zero) | Vector128.Equals(known, unknown));
            for (var bits = wanted.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                var column = first + BitOperations.TrailingZeroCount(bits);
                Fetch(column);
                if (inDetail && shapes[column] == (byte)ColumnShape.Unseen)
                {
                    shapes[column] = (byte)Blocks.ShapeOf(slots.Slice(column * Stride, PaddedCount), Schema.IsWhole(column));
                }
            }

            (Vector128.Min(Sixteen(shapes, first), finest) & isRead).CopyTo(shape[first..]);
        }
    }

    /// <summary>Takes note of the columns that a plan has set, and clears those that it has proved to be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Accept(byte[] results)
    {
        for (var first = 0; first < results.Length; first += 16)
        {
            var set = Sixteen(results, first);
            var isZero = Vector128.Equals(set, Vector128.Create((byte)ColumnShape.Zero));
            for (var bits = (isZero & Sixteen(dirty, first)).ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                Clear(first + BitOperations.TrailingZeroCount(bits));
            }

            Sixteen(dirty, first) |= Vector128.Equals(set, Vector128.Create((byte)ColumnShape.Unseen));
            Sixteen(shapes, first) = set | (Sixteen(shapes, first) & Vector128.Equals(set, Vector128<byte>.Zero));
        }
    }

    /// <summary>A column's values, all of which are to be set at once.</summary>
    internal Span<double> Overwrite(int column)
    {
        MarkChanged(column);
        return Slot(column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector128<byte> Sixteen(byte[] bytes, int first) =>
        ref Unsafe.As<byte, Vector128<byte>>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(bytes), first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkChanged(int column) => (shapes[column], dirty[column]) = ((byte)ColumnShape.Unseen, byte.MaxValue);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowScratch(int columns) => scratch = new((columns + 32) * Stride);

    private void Lend(int column)
    {
        MarkChanged(column);
        if (!lent.Contains(column))
        {
            lent.Add(column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DistrustLent()
    {
        foreach (var column in CollectionsMarshal.AsSpan(lent))
        {
            (shapes[column], dirty[column]) =
                ((byte)(shapes[column] == 0 ? ColumnShape.Absent : ColumnShape.Unseen), byte.MaxValue);
        }
    }

    // A column of zeros costs nothing after the first tile.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Clear(int column)
    {
        if (dirty[column] != 0)
        {
            slots.Slice(column * Stride, Capacity).Clear();
            dirty[column] = 0;
        }

        shapes[column] = (byte)ColumnShape.Zero;
    }
}
