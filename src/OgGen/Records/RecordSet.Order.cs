namespace OgGen;

// The order in which the records are stored. Everything that does not say "as stored" is in the user's order.
public abstract partial class RecordSet
{
    /// <summary>The order in which the records are stored and calculated, or null if that is the user's own.</summary>
    public RecordOrder? Order { get; private set; }

    /// <summary>Stores the records in another order. No row changes, but spans of columns must be taken again.</summary>
    /// <remarks>No other thread may use the set meanwhile. A column that is later written by row goes back to rows.</remarks>
    public void Arrange(RecordOrder order)
    {
        if (order.Count != Count)
        {
            throw new ArgumentException($"The set has {Count} records and the order {order.Count}.", nameof(order));
        }

        Order = order;
        for (var column = 0; column < sources.Length; column++)
        {
            if (sources[column] is StoredColumn stored && stored.Order != order)
            {
                sources[column] = owned[column] = StoredColumn.Arrange(Schema.Columns[column].Type, stored, order);
            }
        }
    }

    /// <summary>
    /// As <see cref="ForEachTile"/>, but in the stored <see cref="Order"/>, which is quicker. A tile's records are then not
    /// consecutive rows: use <see cref="Tile.RowOf"/>, <see cref="Tile.Read"/> and <see cref="Tile.Scatter"/>.
    /// </summary>
    /// <remarks>If calls fail, the failure of the earliest row is thrown.</remarks>
    public void ForEachTileAsStored(Action<Tile> work, RunOptions? options = null) =>
        SumAsStored(0, (tile, _) => work(tile), options);

    /// <summary>As <see cref="Sum"/>, with the tiles of <see cref="ForEachTileAsStored"/>.</summary>
    public double[] SumAsStored(int totals, Action<Tile, Span<double>> work, RunOptions? options = null) =>
        new TilePass(this, Order, totals, work, options ?? RunOptions.Default).Run();

    /// <summary>The most records that a tile from a position in an order on can have.</summary>
    internal virtual int TileLength(RecordOrder? order, int start) => Tile.Capacity;

    private protected virtual void WriteRows(int column, int start, ReadOnlySpan<double> values) =>
        Write(column, null, start, values, bypassCache: false);
}
