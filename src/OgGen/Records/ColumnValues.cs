namespace OgGen;

/// <summary>A typed view of one column of a <see cref="RecordSet"/>.</summary>
/// <typeparam name="T">The variable's C# type.</typeparam>
public sealed class ColumnValues<T>
    where T : unmanaged
{
    private readonly RecordSet records;

    internal ColumnValues(RecordSet records, Column column)
    {
        this.records = records;
        Column = column;
    }

    /// <summary>The variable.</summary>
    public Column Column { get; }

    /// <summary>The number of records.</summary>
    public int Count => records.Count;

    /// <summary>One record's value. In a loop, a span is faster.</summary>
    public T this[int record]
    {
        get => AsReadOnlySpan()[record];
        set => AsSpan()[record] = value;
    }

    /// <summary>The values, to change. Take a new span after <c>Clone</c>, or the copy would see the changes too.</summary>
    public Span<T> AsSpan() => records.Writable(Column.Index).As<T>();

    /// <summary>The values, to read. Take a new span after anything writes the column.</summary>
    public ReadOnlySpan<T> AsReadOnlySpan() => records.Readable(Column.Index).Values<T>();

    /// <summary>A copy of the values.</summary>
    public T[] ToArray() => AsReadOnlySpan().ToArray();
}
