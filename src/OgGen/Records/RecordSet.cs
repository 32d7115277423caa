using System.Globalization;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// Records, stored by column. A column takes no memory until something other than zero is written to it.
/// Any number of threads may read a set, and may write to different records.
/// </summary>
public abstract partial class RecordSet
{
    private readonly ColumnSource?[] sources;

    // The sources that no copy shares, and that can therefore be written in place.
    private readonly StoredColumn?[] owned;
    private readonly Lock gate = new();
    private StoredColumn? zeros;

    /// <summary>Creates records whose variables are all zero.</summary>
    protected RecordSet(RecordSchema schema, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Schema = schema;
        Count = count;
        sources = new ColumnSource?[schema.Columns.Count];
        owned = new StoredColumn?[schema.Columns.Count];
    }

    /// <summary>Creates a copy, which shares each column with the original until one of them writes to it.</summary>
    protected RecordSet(RecordSet original)
        : this(original.Schema, original.Count)
    {
        lock (original.gate)
        {
            Order = original.Order;
            Array.Clear(original.owned);
            original.sources.CopyTo(sources, 0);
        }
    }

    /// <summary>The variables.</summary>
    public RecordSchema Schema { get; }

    /// <summary>The number of records.</summary>
    public int Count { get; }

    /// <summary>Reads a column's values as numbers, from the record at <paramref name="start"/> on.</summary>
    public void Read(Column column, int start, Span<double> destination)
    {
        CheckRange(start, destination.Length);
        if (sources[Schema.IndexOf(column)] is { } source)
        {
            source.Read(start, destination);
        }
        else
        {
            destination.Clear();
        }
    }

    /// <summary>All of a column's values, as numbers.</summary>
    public double[] Read(Column column)
    {
        var values = GC.AllocateUninitializedArray<double>(Count);
        Read(column, 0, values);
        return values;
    }

    /// <summary>
    /// Writes a column's values, from the record at <paramref name="start"/> on. A whole column drops fractions.
    /// </summary>
    public void Write(Column column, int start, ReadOnlySpan<double> values)
    {
        CheckRange(start, values.Length);
        WriteRows(Schema.IndexOf(column), start, values);
    }

    /// <summary>Sets a column to zero in every record, and frees its memory.</summary>
    public void Clear(Column column) => Replace(Schema.IndexOf(column), null);

    /// <summary>Takes a column's values from a source, until something writes to the column.</summary>
    public void Attach(Column column, ColumnSource source) => Replace(Schema.IndexOf(column), source);

    /// <summary>Gives a column the values that it has in another set of as many records, without copying them.</summary>
    public void CopyFrom(RecordSet other, Column column)
    {
        RequireSameCount(other);
        Replace(Schema.IndexOf(column), other.Share(other.Schema.IndexOf(column)));
    }

    /// <summary>Calls <paramref name="work"/> once for each tile of the records, on all cores.</summary>
    /// <remarks>If calls fail, the failure of the earliest tile is thrown.</remarks>
    public void ForEachTile(Action<Tile> work, RunOptions? options = null) => Sum(0, (tile, _) => work(tile), options);

    /// <summary>
    /// Calls <paramref name="work"/> once for each tile of the records, on all cores, to add to <paramref name="totals"/>
    /// running sums. The order of adding is fixed, so the result does not depend on the number of threads.
    /// </summary>
    public double[] Sum(int totals, Action<Tile, Span<double>> work, RunOptions? options = null) =>
        new TilePass(this, null, totals, work, options ?? RunOptions.Default).Run();

    /// <summary>A typed view of a column, whose type must be <typeparamref name="T"/>.</summary>
    protected ColumnValues<T> Values<T>(Column column)
        where T : unmanaged
    {
        var size = Schema.Columns[Schema.IndexOf(column)].Type switch { ColumnType.Real => 8, ColumnType.Whole => 4, _ => 1 };
        return Unsafe.SizeOf<T>() == size
            ? new(this, column)
            : throw new ArgumentException($"The column '{column.Name}' does not hold values of {typeof(T)}.", nameof(column));
    }

    /// <summary>One value, as a number.</summary>
    protected double Get(Column column, int record)
    {
        var value = 0.0;
        Read(column, record, new Span<double>(ref value));
        return value;
    }

    /// <summary>Sets one value.</summary>
    protected void Set(Column column, int record, double value) => Write(column, record, new ReadOnlySpan<double>(in value));

    internal ColumnSource? Source(int column) => sources[column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsZero(int column, RecordOrder? order, int start, int count) =>
        sources[column]?.IsZero(order, start, count) ?? true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Write(int column, RecordOrder? order, int start, ReadOnlySpan<double> values, bool bypassCache)
    {
        if (!IsZero(column, order, start, values.Length) || !Blocks.IsZero(values))
        {
            Writable(column, order).Write(order, start, values, bypassCache);
        }
    }

    /// <summary>A column that no copy shares. Without an order it is in the user's; with one it may be in any.</summary>
    internal StoredColumn Writable(int column, RecordOrder? order = null)
    {
        if (Volatile.Read(ref owned[column]) is { } stored && (stored.Order is null || order is not null))
        {
            return stored;
        }

        lock (gate)
        {
            if (owned[column] is not { } copy || (copy.Order is not null && order is null))
            {
                copy = new StoredColumn(Schema.Columns[column].Type, Count, sources[column], order);
                sources[column] = copy;
                Volatile.Write(ref owned[column], copy);
            }

            return copy;
        }
    }

    internal StoredColumn Readable(int column) => sources[column] switch
    {
        null => zeros ??= new StoredColumn(ColumnType.Real, Count, null, null),
        StoredColumn stored => stored.ByRow,
        _ => Writable(column),
    };

    internal void RequireSameCount(RecordSet other)
    {
        if (other.Count != Count)
        {
            throw new ArgumentException($"One set has {Count} records and the other {other.Count}; they must match row for row.");
        }
    }

    /// <summary>Names a record for an error message.</summary>
    internal virtual string Describe(int record) => Schema.Id is { } id
        ? string.Create(CultureInfo.InvariantCulture, $"Record {record + 1} ({id.Name} {Get(id, record)})")
        : string.Create(CultureInfo.InvariantCulture, $"Record {record + 1}");

    private ColumnSource? Share(int column)
    {
        lock (gate)
        {
            owned[column] = null;
            return sources[column];
        }
    }

    private void Replace(int column, ColumnSource? source)
    {
        lock (gate)
        {
            sources[column] = source;
            owned[column] = null;
        }
    }

    private void CheckRange(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Count - length);
    }
}
