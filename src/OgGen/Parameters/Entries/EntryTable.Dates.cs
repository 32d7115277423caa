namespace OgGen.Schemas;

// Values that take effect within a period.
internal sealed partial class EntryTable
{
    public bool HasDates
    {
        get
        {
            foreach (var series in Series)
            {
                if (series.Dated.Length > 0)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The days on which any of some tables changes within a period, in order.</summary>
    public static (int Slot, int Day)[] DaysOf(EntryTable[] tables) =>
    [
        .. tables.SelectMany(table => table.Series).SelectMany(series => series.Dated)
            .Select(moment => (moment.Slot, moment.Day))
            .Distinct()
            .OrderBy(moment => moment.Day),
    ];

    /// <summary>A copy in which a period starts with the values of one of its days.</summary>
    public EntryTable On(int slot, int day)
    {
        var copy = Clone(Axis);
        foreach (var series in copy.Series.Where(series => series.HasPeriods))
        {
            series.Cells[slot] = series.On(slot, day);
            series.Dated = Array.FindAll(series.Dated, moment => moment.Slot != slot || moment.Day > day);
        }

        return copy;
    }

    /// <summary>The series that a value reaches.</summary>
    public List<Series> Addressed(ValueObject value)
    {
        var (key, hasPeriod) = (UsedPart(value.Key), SlotOf(value.Key) >= 0);
        return Candidates(key).FindAll(series => series.Carries(key) && (series.HasPeriods || !hasPeriod));
    }

    private static void DeleteDated(Series series, int from, bool statedToo)
    {
        if (statedToo && series.Dated.Length > 0)
        {
            series.Dated = [.. series.Dated.Where(moment => moment.Slot < from)];
        }
    }

    private static bool AddDated(Series series, int slot, ValueObject entry)
    {
        var others = Array.FindAll(series.Dated, moment => moment.Day != entry.Day);
        var (cell, isNew) = (default(Cell), others.Length == series.Dated.Length);
        Set(ref cell, entry.Value, Mark.Stated);
        series.Dated = [.. others.Append(new(slot, entry.Day, cell)).OrderBy(moment => moment.Day)];
        return isNew;
    }
}
