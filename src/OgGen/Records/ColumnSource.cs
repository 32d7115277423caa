namespace OgGen;

/// <summary>
/// The values of one column in a form of the host's choosing, such as packed integers. A pass decodes only the tile
/// that it is working on. The values must never change, and several threads read them at once.
/// </summary>
public abstract class ColumnSource
{
    private StoredColumn? arranged;

    /// <summary>Fills <paramref name="destination"/> with the values of the records from <paramref name="start"/> on.</summary>
    public abstract void Read(int start, Span<double> destination);

    /// <summary>
    /// The same for the records from a position in a stored order on. Unless this is overridden, the first call makes and
    /// keeps a copy of the whole column in that order.
    /// </summary>
    public virtual void ReadAsStored(RecordOrder order, int start, Span<double> destination)
    {
        if (arranged is not { } copy || copy.Order != order)
        {
            arranged = copy = StoredColumn.Arrange(ColumnType.Real, this, order);
        }

        copy.ReadAsStored(order, start, destination);
    }

    /// <summary>
    /// Whether some values are known, without reading them, to be positive zeros. A tile then neither reads them nor calculates
    /// with them. False is always safe.
    /// </summary>
    /// <param name="order">The stored order that <paramref name="start"/> counts in, or null for the user's own.</param>
    /// <param name="start">The first record.</param>
    /// <param name="count">The number of records.</param>
    public virtual bool IsZero(RecordOrder? order, int start, int count) => false;

    internal void ReadIn(RecordOrder? order, int start, Span<double> destination)
    {
        if (order is null)
        {
            Read(start, destination);
        }
        else
        {
            ReadAsStored(order, start, destination);
        }
    }
}
