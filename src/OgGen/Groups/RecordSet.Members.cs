namespace OgGen;

// What lets code for plain records serve outermost groups too. For those, a member's variable stands for the members' total.
public abstract partial class RecordSet
{
    /// <summary>These records or, for a variable of another entity, those that have it.</summary>
    internal RecordSet Holding(Column column) => this is EntitySet set ? set.SetOf(column) : this;

    internal double[] ReadTotals(Column column)
    {
        var totals = GC.AllocateUninitializedArray<double>(Count);
        ReadTotals(column, totals);
        return totals;
    }

    internal void ReadTotals(Column column, Span<double> totals)
    {
        if (this is not EntitySet groups || groups.SetOf(column) is var members && members == this)
        {
            Read(column, 0, totals[..Count]);
            return;
        }

        var groupOf = groups.Grouping.GroupsOf(members.Entity, groups.Entity);
        var values = members.Read(column);
        totals[..Count].Clear();
        for (var member = 0; member < values.Length; member++)
        {
            totals[groupOf[member]] += values[member];
        }
    }

    internal double Total(Column column, int record) => Holding(column) is EntitySet members && members != this
        ? members.RowsIn(record).Sum(member => members.Get(column, member))
        : Get(column, record);
}
