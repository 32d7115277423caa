using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen;

/// <summary>A column held as a plain array of its own type.</summary>
internal sealed class StoredColumn : ColumnSource
{
    private readonly AlignedBuffer buffer;
    private readonly ColumnType type;
    private readonly int count;

    public StoredColumn(ColumnType type, int count, ColumnSource? initial)
    {
        this.type = type;
        this.count = count;
        var valuesPerDouble = type switch { ColumnType.Real => 1, ColumnType.Whole => 2, _ => 8 };
        buffer = new AlignedBuffer((count / valuesPerDouble) + 1);
        if (initial is null)
        {
            return;
        }

        Span<double> piece = stackalloc double[Tile.Capacity];
        for (var start = 0; start < count; start += piece.Length)
        {
            var values = piece[..Math.Min(piece.Length, count - start)];
            initial.Read(start, values);
            Write(start, values);
        }
    }

    public Span<T> As<T>()
        where T : unmanaged => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref buffer.Origin), count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        switch (type)
        {
            case ColumnType.Real:
                As<double>().Slice(start, destination.Length).CopyTo(destination);
                break;
            case ColumnType.Whole:
                Widen(As<int>().Slice(start, destination.Length), destination);
                break;
            default:
                var flags = As<bool>().Slice(start, destination.Length);
                for (var i = 0; i < flags.Length; i++)
                {
                    destination[i] = flags[i] ? 1 : 0;
                }

                break;
        }
    }

    /// <summary>Writes values, past the cache if nothing will read them before they would be evicted anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int start, ReadOnlySpan<double> values, bool bypassCache = false)
    {
        switch (type)
        {
            case ColumnType.Real when bypassCache:
                Blocks.Stream(values, As<double>().Slice(start, values.Length));
                break;
            case ColumnType.Real:
                values.CopyTo(As<double>()[start..]);
                break;
            case ColumnType.Whole:
                var wholes = As<int>().Slice(start, values.Length);
                for (var i = 0; i < values.Length; i++)
                {
                    wholes[i] = (int)values[i];
                }

                break;
            default:
                var flags = As<bool>().Slice(start, values.Length);
                for (var i = 0; i < values.Length; i++)
                {
                    flags[i] = values[i] != 0;
                }

                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Widen(ReadOnlySpan<int> source, Span<double> destination)
    {
        var i = 0;
        for (; i <= source.Length - Vector<int>.Count; i += Vector<int>.Count)
        {
            Vector.Widen(new Vector<int>(source[i..]), out var low, out var high);
            Vector.ConvertToDouble(low).CopyTo(destination[i..]);
            Vector.ConvertToDouble(high).CopyTo(destination[(i + Vector<double>.Count)..]);
        }

        for (; i < source.Length; i++)
        {
            destination[i] = source[i];
        }
    }
}
