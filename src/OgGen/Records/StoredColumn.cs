using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen;

/// <summary>A column held as a plain array of its own type, in the user's order or in a stored one.</summary>
internal sealed class StoredColumn : ColumnSource
{
    private readonly AlignedBuffer buffer;
    private readonly ColumnType type;
    private readonly int count;
    private readonly int size;

    // A column in a stored order that is read by row again and again gets a copy by row, until it is next written.
    private StoredColumn? byRow;
    private long readByRow;

    // For each tile's worth of values, whether anything but zeros has been written there. Null once a span has been given out.
    private bool[]? isWritten;

    public StoredColumn(ColumnType type, int count, ColumnSource? initial, RecordOrder? order)
    {
        Order = order;
        this.type = type;
        this.count = count;
        size = type switch { ColumnType.Real => sizeof(double), ColumnType.Whole => sizeof(int), _ => sizeof(bool) };
        buffer = new AlignedBuffer((count / (sizeof(double) / size)) + 1);
        isWritten = new bool[(count / Tile.Capacity) + 1];
        if (initial is null)
        {
            return;
        }

        Span<double> piece = stackalloc double[Tile.Capacity];
        for (var start = 0; start < count; start += piece.Length)
        {
            var values = piece[..Math.Min(piece.Length, count - start)];
            initial.ReadIn(order, start, values);
            Write(start, values, bypassCache: false);
        }
    }

    public RecordOrder? Order { get; }

    /// <summary>The same values in the user's order, not to be written.</summary>
    public StoredColumn ByRow
    {
        get
        {
            if (Order is null)
            {
                return this;
            }

            readByRow = 0;
            return byRow ??= new(type, count, this, null);
        }
    }

    public static StoredColumn Arrange(ColumnType type, ColumnSource source, RecordOrder order)
    {
        var all = ArrayPool<double>.Shared.Rent(order.Count);
        source.Read(0, all.AsSpan(0, order.Count));
        var arranged = new StoredColumn(type, order.Count, null, order);
        Span<double> piece = stackalloc double[Tile.Capacity];
        for (var start = 0; start < order.Count; start += piece.Length)
        {
            var rows = order.Rows.Slice(start, Math.Min(piece.Length, order.Count - start));
            Blocks.Gather(all, rows, piece);
            arranged.Write(start, piece[..rows.Length], bypassCache: false);
        }

        ArrayPool<double>.Shared.Return(all);
        return arranged;
    }

    /// <summary>The values, for anyone to change from now on.</summary>
    public Span<T> As<T>()
        where T : unmanaged
    {
        isWritten = null;
        return Values<T>();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool IsZero(RecordOrder? order, int start, int count) =>
        order == Order && count is > 0 and <= Tile.Capacity && isWritten is { } blocks
            && !blocks[start / Tile.Capacity] && !blocks[(start + count - 1) / Tile.Capacity];

    /// <summary>The values, to read.</summary>
    public Span<T> Values<T>()
        where T : unmanaged => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref buffer.Origin), count);

    /// <summary>Where a record's value is or would be. Only for prefetching, which never faults.</summary>
    public unsafe nint AddressOf(int record) => (nint)Unsafe.AsPointer(ref buffer.Origin) + ((nint)record * size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        if (Order is null)
        {
            ReadInPlace(start, destination);
        }
        else if (byRow is not null || (readByRow += destination.Length) > 2L * count)
        {
            ByRow.ReadInPlace(start, destination);
        }
        else
        {
            Gather(Order.Positions.Slice(start, destination.Length), destination);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadAsStored(RecordOrder order, int start, Span<double> destination)
    {
        if (order == Order)
        {
            ReadInPlace(start, destination);
        }
        else
        {
            Gather(Places(order, start, destination.Length), destination);
        }
    }

    /// <summary>Writes values, past the cache if nothing will read them before they would be evicted anyway.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(RecordOrder? order, int start, ReadOnlySpan<double> values, bool bypassCache)
    {
        if (readByRow != 0 || byRow is not null)
        {
            (byRow, readByRow) = (null, 0);
        }

        if (order == Order)
        {
            Write(start, values, bypassCache);
        }
        else
        {
            Scatter(Places(order!, start, values.Length), values);
        }
    }

    // Where the records from a position in another order on are kept.
    private ReadOnlySpan<int> Places(RecordOrder order, int start, int length)
    {
        var rows = order.Rows.Slice(start, length);
        return Order is null ? rows : Array.ConvertAll(rows.ToArray(), row => Order.Positions[row]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<int> places, Span<double> destination)
    {
        if (type == ColumnType.Real)
        {
            Blocks.Gather(Values<double>(), places, destination);
            return;
        }

        for (var i = 0; i < places.Length; i++)
        {
            destination[i] = type == ColumnType.Whole ? Values<int>()[places[i]] : Values<bool>()[places[i]] ? 1 : 0;
        }
    }

    private void Scatter(ReadOnlySpan<int> places, ReadOnlySpan<double> values)
    {
        for (var i = 0; i < places.Length; i++)
        {
            Write(places[i], values.Slice(i, 1), bypassCache: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadInPlace(int start, Span<double> destination)
    {
        switch (type)
        {
            case ColumnType.Real:
                Blocks.Copy(Values<double>().Slice(start, destination.Length), destination);
                break;
            case ColumnType.Whole:
                Blocks.Widen(Values<int>().Slice(start, destination.Length), destination);
                break;
            default:
                var flags = Values<bool>().Slice(start, destination.Length);
                for (var i = 0; i < flags.Length; i++)
                {
                    destination[i] = flags[i] ? 1 : 0;
                }

                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int start, ReadOnlySpan<double> values, bool bypassCache)
    {
        if (IsZero(Order, start, values.Length) && Blocks.IsZero(values))
        {
            return;
        }

        var last = (start + values.Length - 1) / Tile.Capacity;
        for (var block = start / Tile.Capacity; isWritten is { } blocks && block <= last; block++)
        {
            // Other threads have neighbouring blocks, so a flag that is set already is best left alone.
            if (!blocks[block])
            {
                blocks[block] = true;
            }
        }

        switch (type)
        {
            case ColumnType.Real when bypassCache && start % AlignedBuffer.DoublesPerLine == 0:
                Blocks.Stream(values, Values<double>().Slice(start, values.Length));
                break;
            case ColumnType.Real:
                values.CopyTo(Values<double>()[start..]);
                break;
            case ColumnType.Whole:
                var wholes = Values<int>().Slice(start, values.Length);
                for (var i = 0; i < values.Length; i++)
                {
                    wholes[i] = (int)values[i];
                }

                break;
            default:
                var flags = Values<bool>().Slice(start, values.Length);
                for (var i = 0; i < values.Length; i++)
                {
                    flags[i] = values[i] != 0;
                }

                break;
        }
    }
}
