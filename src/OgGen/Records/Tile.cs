using System.ComponentModel;
using System.Runtime.CompilerServices;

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

    private const int Stride = Capacity + AlignedBuffer.DoublesPerLine;

    // The most records that one turn of a generated loop takes: four vectors of eight.
    private const int WidestStep = 32;

    // Beyond this a column of results will not be read again from the cache.
    private const int StreamingThreshold = 1 << 15;

    private readonly SlotState[] states;
    private AlignedBuffer slots;
    private RecordSet? records;
    private Tile? directions;
    private int shift;

    private Tile(RecordSchema schema)
    {
        Schema = schema;
        states = new SlotState[schema.Columns.Count];
        Upcoming = new UpcomingMemory(states.Length);
        slots = new AlignedBuffer(states.Length * Stride);
    }

    [Flags]
    private enum SlotState : byte
    {
        None = 0,

        /// <summary>The slot holds this tile's values.</summary>
        Current = 1,

        /// <summary>The slot may hold something other than zeros.</summary>
        Dirty = 2,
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
            states[index] |= SlotState.Dirty;
            return Slot(index);
        }
    }

    /// <summary>The sum over the tile of one column times another, such as a weighted total.</summary>
    public double Dot(Column left, Column right) => Blocks.Dot(Current(left), Current(right));

    /// <summary>The sum over the tile of a column times other values, one for each record.</summary>
    public double Dot(Column left, ReadOnlySpan<double> right) => Blocks.Dot(Current(left), right);

    /// <summary>
    /// Copies a column to the same records of <paramref name="target"/>, which may be the set that the pass is over.
    /// </summary>
    public void Store(Column column, RecordSet target) =>
        target.Write(target.Schema.IndexOf(column), Order, Start, Current(column), target.Count >= StreamingThreshold);

    /// <summary>Forgets the changes to a column, so that it has the records' values again.</summary>
    public void Revert(Column column) => states[Schema.IndexOf(column)] &= ~SlotState.Current;

    /// <summary>Copies columns, given by position, to the same records of a set of the same kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void StoreAll(ReadOnlySpan<int> columns, RecordSet target)
    {
        var isLarge = target.Count >= StreamingThreshold;
        foreach (var column in columns)
        {
            Fetch(column);
            target.Write(column, Order, Start, Slot(column), bypassCache: isLarge);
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
        foreach (ref var state in states.AsSpan())
        {
            state &= ~SlotState.Current;
        }
    }

    /// <summary>Makes ready for a kernel that uses these columns, and this many slots after the last column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Prepare(ReadOnlySpan<int> reads, ReadOnlySpan<int> writes, int temporaries)
    {
        if ((states.Length + temporaries) * Stride is var length && length > slots.Length)
        {
            var larger = new AlignedBuffer(length);
            slots.Slice(0, slots.Length).CopyTo(larger.Slice(0, length));
            slots = larger;
        }

        foreach (var column in reads)
        {
            Fetch(column);
        }

        if (Count % WidestStep != 0)
        {
            PadLastStep(reads);
        }

        foreach (var column in writes)
        {
            states[column] = SlotState.Current | SlotState.Dirty;
        }
    }

    // Spare lanes repeat the last record, so that they fault or loop only where a real record does.
    private void PadLastStep(ReadOnlySpan<int> reads)
    {
        foreach (var column in reads)
        {
            slots.Slice((column * Stride) + Count, WidestStep - (Count % WidestStep)).Fill(Slot(column)[^1]);
        }
    }

    private ReadOnlySpan<double> Current(Column column)
    {
        var index = Schema.IndexOf(column);
        Fetch(index);
        return Slot(index);
    }

    private Span<double> Slot(int column) => slots.Slice(column * Stride, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(int column, ColumnSource source)
    {
        states[column] = SlotState.Current | SlotState.Dirty;
        source.ReadIn(Order, Start, Slot(column));
        if (source is StoredColumn stored && stored.Order == Order)
        {
            Upcoming.Add(stored.AddressOf(Start + Count), stored.AddressOf(Start + Count + Capacity));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fetch(int column)
    {
        ref var state = ref states[column];
        if ((state & SlotState.Current) != 0)
        {
            return;
        }

        if (records?.Source(column) is { } source)
        {
            Load(column, source);
            return;
        }

        // A column of zeros costs nothing after the first tile.
        if ((state & SlotState.Dirty) != 0)
        {
            slots.Slice(column * Stride, Stride).Clear();
        }

        state = SlotState.Current;
    }
}
