namespace OgGen;

// The members of a tile of outermost groups.
public sealed partial class Tile
{
    private MemberTiles? members;
    private Tile[]? alone;

    internal MemberTiles MemberTiles => (members ??= new(this)).Positioned();

    /// <summary>
    /// In a pass over outermost groups as they are stored: a tile for their first members of an entity, one for their second,
    /// and so on. Each is row for row beside this one. For the outermost entity there is just this tile.
    /// </summary>
    public ReadOnlySpan<Tile> Members(Entity entity) => MemberTiles.Of(entity);

    /// <summary>The tiles that have a variable: those of the members whose it is, or else just this one.</summary>
    public ReadOnlySpan<Tile> Holding(Column column) =>
        records is EntitySet { Entity.Index: 0 } groups && groups.Grouping.Entities.OwnerOf(column) is { Index: > 0 } owner
            ? Members(owner)
            : alone ??= [this];

    /// <summary>Gives each record's value of a variable, or of its slope; which for a member's variable is their total.</summary>
    internal void Totals(Column column, Span<double> totals, bool ofSlopes = false)
    {
        var parts = Holding(column);
        if (parts.Length == 1)
        {
            (ofSlopes ? parts[0].Directions : parts[0]).Values(column).CopyTo(totals);
            return;
        }

        totals[..Count].Clear();
        foreach (var part in parts)
        {
            Add((ofSlopes ? part.Directions : part).Values(column), totals);
        }
    }

    /// <summary>As <see cref="Dot(Column, Column)"/>, where a member has the weight of its outermost group.</summary>
    internal double WeightedTotal(Column weight, Column column)
    {
        var total = 0.0;
        foreach (var part in Holding(column))
        {
            total += part == this ? Dot(weight, column) : part.Dot(column, this[weight]);
        }

        return total;
    }

    /// <summary>
    /// As <see cref="Store"/>, for a member's variable too. The target is of the same kind as the tile's records.
    /// </summary>
    internal void StoreWhereHeld(Column column, RecordSet target)
    {
        foreach (var part in Holding(column))
        {
            part.Store(column, target.Holding(column));
        }
    }

    /// <summary>As <see cref="Read"/>, with the totals of a member's variable.</summary>
    internal void ReadTotals(RecordSet holder, Column column, Span<double> totals)
    {
        if (holder is not EntitySet { Entity.Index: > 0 } set)
        {
            Read(holder, column, totals);
            return;
        }

        Span<double> values = stackalloc double[Count];
        totals[..Count].Clear();
        foreach (var part in Members(set.Entity))
        {
            part.Read(set, column, values);
            Add(values, totals);
        }
    }

    private static void Add(ReadOnlySpan<double> values, Span<double> totals)
    {
        for (var record = 0; record < values.Length; record++)
        {
            totals[record] += values[record];
        }
    }
}
