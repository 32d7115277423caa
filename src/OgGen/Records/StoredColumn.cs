using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen;

/// <summary>A column held as a plain array of its own type.</summary>
internal sealed class StoredColumn : ColumnSource
{
    private readonly AlignedBuffer buffer;
    private readonly ColumnType type;
    private readonly int count;
    private readonly int size;

    public StoredColumn(ColumnType type, int count, ColumnSource? initial)
    {
        this.type = type;
        this.count = count;
        size = type switch { ColumnType.Real => sizeof(double), ColumnType.Whole => sizeof(int), _ => sizeof(bool) };
        buffer = new AlignedBuffer((count / (sizeof(double) / size)) + 1);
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

    /// <summary>Where a record's value is or would be. Only for prefetching, which never faults.</summary>
    public unsafe nint AddressOf(int record) => (nint)Unsafe.AsPointer(ref buffer.Origin) + ((nint)record * size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        switch (type)
        {
            case ColumnType.Real:
                Blocks.Copy(As<double>().Slice(start, destination.Length), destination);
                break;
            case ColumnType.Whole:
                Blocks.Widen(As<int>().Slice(start, destination.Length), destination);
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
}
