using System.ComponentModel;
using System.Runtime.CompilerServices;
using OgGen.Plans;

namespace OgGen;

/// <summary>
/// A working copy of some consecutive records, small enough to stay in one core's cache while several calc functions
/// run on it. Every column is held as doubles, and is fetched when first used. Changes reach the records only through
/// <see cref="Store"/>. A tile belongs to the call that was given it.
/// </summary>
public sealed partial class Tile
{
    /// <summary>The most records in a tile.</summary>
    public const int Capacity = 128;

    /// <summary>
    /// The bytes from one column to the next. The extra cache line keeps columns out of each other's cache sets.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public const int ColumnBytes = Stride * sizeof(double);

    internal const int Stride = Capacity + AlignedBuffer.DoublesPerLine;

    // The most records that one turn of a generated loop takes: four vectors of eight.
    internal const int WidestStep = 32;

    // Beyond this a column of results will not be read again from the cache.
    private const int StreamingThreshold = 1 << 15;

    private AlignedBuffer slots;
    private RecordSet? records;
    private Tile? directions;
    private int shift;

    private Tile(RecordSchema schema)
    {
        Schema = schema;
        (shapes, dirty) = (new byte[ShapeLength(schema)], new byte[ShapeLength(schema)]);
        Upcoming = new UpcomingMemory(schema.Columns.Count);
        slots = new AlignedBuffer(schema.Columns.Count * Stride);
    }

    /// <summary>The position of the tile's first record among all the records, in its <see cref="Order"/>.</summary>
    public int Start { get; private set; }

    /// <summary>The number of records in the tile.</summary>
    public int Count { get; private set; }

    /// <summary>The variables.</summary>
    public RecordSchema Schema { get; }

    /// <summary>
    /// For a <see cref="DerivativeKernel"/>: how fast each variable of these records changes. All are zero at first.
    /// </summary>
    public Tile Directions => directions ??= Beside(Schema, null);

    internal KernelPath Path { get; private set; }

    internal RecordSet Records => records ?? throw new InvalidOperationException("This tile is not part of a pass over records.");

    internal UpcomingMemory Upcoming { get; }

    internal ref double Origin => ref Unsafe.Add(ref slots.Origin, shift);

    /// <summary>A column's values in this tile, to read or change.</summary>
    public Span<double> this[Column column]
    {
        get
        {
            var index = Schema.IndexOf(column);
            Fetch(index);
            Lend(index);
            return Slot(index);
        }
    }

    /// <summary>A column's values in this tile, only to read. Kernels then keep what they know of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Values(Column column)
    {
        var index = Schema.IndexOf(column);
        Fetch(index);
        return Slot(index);
    }

    /// <summary>The sum over the tile of one column times another, such as a weighted total.</summary>
    public double Dot(Column left, Column right) => Blocks.Dot(Values(left), Values(right));

    /// <summary>The sum over the tile of a column times other values, one for each record.</summary>
    public double Dot(Column left, ReadOnlySpan<double> right) => Blocks.Dot(Values(left), right);

    /// <summary>
    /// Copies a column to the same records of <paramref name="target"/>, which may be the set that the pass is over.
    /// </summary>
    public void Store(Column column, RecordSet target)
    {
        _ = Schema.IndexOf(column);
        StoreAll([target.Schema.IndexOf(column)], target);
    }

    /// <summary>Forgets the changes to a column, so that it has the records' values again.</summary>
    public void Revert(Column column) => shapes[Schema.IndexOf(column)] = (byte)ColumnShape.Absent;

    /// <summary>Copies columns, given by position, to the same records of a set of the same kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void StoreAll(ReadOnlySpan<int> columns, RecordSet target)
    {
        var isLarge = target.Count >= StreamingThreshold;
        DistrustLent();
        foreach (var column in columns)
        {
            Fetch(column);
            if (shapes[column] != (byte)ColumnShape.Zero || !target.IsZero(column, Order, Start, Count))
            {
                target.Write(column, Order, Start, Slot(column), bypassCache: isLarge);
            }
        }
    }

    internal static Tile Rent(RecordSchema schema) => schema.IdleTiles.TryPop(out var tile) ? tile : new Tile(schema);

    internal void Return()
    {
        MoveTo(null, null, 0, 0, default);
        Schema.IdleTiles.Push(this);
    }

    /// <summary>Rents a tile over the same rows of other records, or of zeros.</summary>
    internal Tile Beside(RecordSchema schema, RecordSet? other)
    {
        var tile = Rent(schema);
        tile.MoveTo(other, Order, Start, Count, Path);
        return tile;
    }

    internal void TakeDirectionsFrom(RecordSet source) => Directions.MoveTo(source, Order, Start, Count, Path);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void MoveTo(RecordSet? source, RecordOrder? order, int start, int count, KernelPath path)
    {
        (records, Order, Start, Count, Path) = (source, order, start, count, path);
        Upcoming.Clear();
        members?.Leave(isIdle: source is null);
        directions?.Return();
        directions = null;
        DistrustLent();
        lent.Clear();
        Array.Clear(shapes);
    }

    /// <summary>Makes ready for a kernel that uses these columns, and this many slots after the last column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Prepare(ReadOnlySpan<int> reads, ReadOnlySpan<int> writes, int temporaries)
    {
        if ((Schema.Columns.Count + temporaries) * Stride is var length && length > slots.Length)
        {
            var larger = new AlignedBuffer(length);
            slots.Slice(0, slots.Length).CopyTo(larger.Slice(0, length));
            slots = larger;
        }

        Runs++;
        FetchAndPad(reads);
        foreach (var column in writes)
        {
            MarkChanged(column);
        }
    }

    // Spare lanes repeat the last record, so that they fault or loop only where a real record does.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FetchAndPad(ReadOnlySpan<int> reads)
    {
        foreach (var column in reads)
        {
            Fetch(column);
            if (Count % WidestStep != 0)
            {
                slots.Slice((column * Stride) + Count, PaddedCount - Count).Fill(Slot(column)[^1]);
            }
        }
    }

    private Span<double> Slot(int column) => slots.Slice(column * Stride, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fetch(int column)
    {
        if (shapes[column] == (byte)ColumnShape.Absent)
        {
            if (records?.Source(column) is { } source)
            {
                Load(column, source);
            }
            else
            {
                Clear(column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int column, ColumnSource source)
    {
        if (source.IsZero(Order, Start, Count))
        {
            Clear(column);
            return;
        }

        MarkChanged(column);
        source.ReadIn(Order, Start, Slot(column));
        if (source is StoredColumn stored && stored.Order == Order)
        {
            Upcoming.Add(stored.AddressOf(Start + Count), stored.AddressOf(Start + Count + Capacity));
        }
    }
}
