namespace OgGen.Schemas;

internal enum Mark : byte
{
    Absent,
    Stated,
    Filled,
}

/// <summary>The place of one entry in a series.</summary>
internal struct Cell
{
    public ParameterValue Value;

    /// <summary>Under statutory rounding, the amount before it, from which the next year grows.</summary>
    public double Unrounded;

    public Mark Mark;

    /// <summary>See <see cref="Standing.Published"/>.</summary>
    public bool IsPublished;

    public readonly Figure Figure => new(Value.Number, Unrounded, Standing.Carried);
}

/// <summary>An entry with its period's position, and its day, which is 0 at the start of the period.</summary>
internal sealed record Moment(int Slot, int Day, Cell Cell);

/// <summary>
/// The entries that agree on every label but the one that is extended, with a cell for each of its periods. An entry that
/// carries no period is a series of its own, with one cell.
/// </summary>
internal sealed class Series(ParameterValue[] key, bool hasPeriods, Cell[] cells)
{
    /// <summary>A value for each label, null where it is absent and for the period.</summary>
    public readonly ParameterValue[] Key = key;
    public readonly bool HasPeriods = hasPeriods;
    public readonly Cell[] Cells = cells;

    /// <summary>The values that take effect within periods, in order. The array is replaced, never changed.</summary>
    public Moment[] Dated = [];

    /// <summary>The entry in force on a day of a period; on day 0, the one that it starts with.</summary>
    public Cell On(int slot, int day)
    {
        for (var i = day == 0 ? -1 : Dated.Length - 1; i >= 0; i--)
        {
            if (Dated[i].Slot == slot && Dated[i].Day <= day)
            {
                return Dated[i].Cell;
            }
        }

        return Cells[slot];
    }

    /// <summary>The position of the earliest period that starts with a stated entry or has a dated one, or -1.</summary>
    public int FirstStated()
    {
        var slot = Array.FindIndex(Cells, cell => cell.Mark == Mark.Stated);
        return Dated.Length > 0 && (slot < 0 || Dated[0].Slot < slot) ? Dated[0].Slot : slot;
    }

    /// <summary>The position of the earliest entry, or -1.</summary>
    public int First()
    {
        for (var slot = 0; slot < Cells.Length; slot++)
        {
            if (Cells[slot].Mark != Mark.Absent)
            {
                return slot;
            }
        }

        return -1;
    }

    /// <summary>Whether the two agree on every label that both carry.</summary>
    public bool AgreesWith(ParameterValue[] other)
    {
        for (var i = 0; i < Key.Length; i++)
        {
            if (Key[i].Kind != 0 && other[i].Kind != 0 && !Key[i].Equals(other[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether this carries each of the other's labels, with an equal value.</summary>
    public bool Carries(ParameterValue[] other)
    {
        for (var i = 0; i < Key.Length; i++)
        {
            if (other[i].Kind != 0 && !Key[i].Equals(other[i]))
            {
                return false;
            }
        }

        return true;
    }
}
