namespace OgGen;

// Where a tile's records are in the user's order.
public sealed partial class Tile
{
    /// <summary>The order that <see cref="Start"/> counts in, or null for the user's own.</summary>
    public RecordOrder? Order { get; private set; }

    /// <summary>The place in the user's order of one of the tile's records.</summary>
    public int RowOf(int record) => Order is null ? Start + record : Order.Rows[Start + record];

    /// <summary>Sets a column to the values that a source has for these records.</summary>
    public void Load(Column column, ColumnSource source) => Load(Schema.IndexOf(column), source);

    /// <summary>Reads the values that these records have in a set of as many, at the start of a span.</summary>
    public void Read(RecordSet other, Column column, Span<double> destination)
    {
        Records.RequireSameCount(other);
        if (other.Source(other.Schema.IndexOf(column)) is { } source)
        {
            source.ReadIn(Order, Start, destination[..Count]);
        }
        else
        {
            destination[..Count].Clear();
        }
    }

    /// <summary>Puts a value for each of these records at its row in a span that covers all the records.</summary>
    public void Scatter(ReadOnlySpan<double> values, Span<double> byRow)
    {
        if (Order is null)
        {
            values[..Count].CopyTo(byRow[Start..]);
            return;
        }

        var rows = Order.Rows.Slice(Start, Count);
        for (var i = 0; i < rows.Length; i++)
        {
            byRow[rows[i]] = values[i];
        }
    }

    internal bool Holds(int row) =>
        Order is null ? (uint)(row - Start) < (uint)Count : Order.Rows.Slice(Start, Count).Contains(row);

    internal int EarliestRow()
    {
        var earliest = RowOf(0);
        for (var record = 1; Order is not null && record < Count; record++)
        {
            earliest = Math.Min(earliest, RowOf(record));
        }

        return earliest;
    }

    /// <summary>Has a scalar path start at one record and stop before another. It starts wherever the origin is.</summary>
    internal void Narrow(int first, int end)
    {
        (shift, Count) = (first, end);
        directions?.Narrow(first, end);
    }
}
