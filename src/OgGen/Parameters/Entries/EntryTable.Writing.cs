namespace OgGen.Schemas;

// What an adjustment does to the entries.
internal sealed partial class EntryTable
{
    // For each label, how many series carry it. It is counted when first needed, and then kept up to date.
    private int[]? carriers;

    /// <summary>Makes room for a value to hold from its period on, in every series that it addresses.</summary>
    public void DeleteLater(ValueObject value, bool statedToo)
    {
        if (SlotOf(value.Key) is >= 0 and var slot)
        {
            var key = UsedPart(value.Key);
            foreach (var series in Candidates(key))
            {
                if (series.HasPeriods && series.Carries(key))
                {
                    Delete(series, slot + 1, statedToo);
                    DeleteDated(series, slot, statedToo);
                }
            }
        }
    }

    /// <summary>Deletes entries of every series from a position on.</summary>
    public void DeleteFrom(int slot, bool statedToo)
    {
        foreach (var series in Series)
        {
            Delete(series, series.HasPeriods ? slot : 1, statedToo);
            DeleteDated(series, slot, statedToo);
        }
    }

    /// <summary>
    /// Writes value objects in order. With <paramref name="toEachSeries"/>, one that has a period reaches every series that it
    /// addresses, and not only those that have an entry there.
    /// </summary>
    /// <returns>False if it stopped at the limit on entries.</returns>
    public bool Write(IReadOnlyList<ValueObject> values, bool toEachSeries)
    {
        toEachSeries &= IsExtended;
        foreach (var value in values)
        {
            var matched = Overwrite(value, toEachSeries);
            if (!matched && !value.Value.IsNull)
            {
                if ((Series.Count + 1L) * (SlotOf(value.Key) < 0 ? 1 : Axis!.Points!.Length) > MaxCells)
                {
                    return false;
                }

                Add(value);
            }
        }

        RemoveEmptySeries();
        return true;
    }

    public bool HasGaps()
    {
        foreach (var series in Series)
        {
            for (var slot = series.Cells.Length - 1; slot >= 0; slot--)
            {
                if (series.Cells[slot].Mark == Mark.Absent)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static void Delete(Series series, int from, bool statedToo)
    {
        for (var slot = from; slot < series.Cells.Length; slot++)
        {
            if (statedToo || series.Cells[slot].Mark == Mark.Filled)
            {
                series.Cells[slot] = default;
            }
        }
    }

    private static bool IsBare(ParameterValue[] key) => Array.TrueForAll(key, static label => label.IsNull);

    private bool Overwrite(ValueObject value, bool toEachSeries)
    {
        var (key, isBare) = (UsedPart(value.Key), IsBare(value.Key));
        var slot = SlotOf(value.Key) is >= 0 and var written && IsExtended ? written : -1;
        if (!isBare && slot < 0 && IsBare(key))
        {
            return false;
        }

        var matched = false;
        foreach (var series in Candidates(key))
        {
            if (!series.Carries(key) || (slot >= 0 && !series.HasPeriods))
            {
                continue;
            }

            DeleteDated(series, 0, statedToo: slot < 0);
            var mayEmpty = value.Value.IsNull && !toEachSeries && series.First() >= 0;
            for (var i = Math.Max(slot, 0); i < (slot < 0 ? series.Cells.Length : slot + 1); i++)
            {
                ref var cell = ref series.Cells[i];
                if (cell.Mark != Mark.Absent || (slot >= 0 && toEachSeries))
                {
                    matched = true;
                    Set(ref cell, value.Value, value.Value.IsNull ? Mark.Absent
                        : isBare ? cell.Mark
                        : value.IsFilled ? Mark.Filled
                        : Mark.Stated);
                }
            }

            if (mayEmpty && series.First() < 0)
            {
                CountLabels(series, -1);
            }
        }

        return matched;
    }

    /// <summary>A key without its period and without the labels that no entry carries.</summary>
    private ParameterValue[] UsedPart(ParameterValue[] key)
    {
        if (carriers is null)
        {
            carriers = new int[key.Length];
            Series.ForEach(series => CountLabels(series, 1));
        }

        var used = new ParameterValue[key.Length];
        for (var label = 0; label < key.Length; label++)
        {
            used[label] = carriers[label] > 0 ? key[label] : default;
        }

        return used;
    }

    private void CountLabels(Series series, int change)
    {
        for (var label = 0; label < carriers?.Length; label++)
        {
            carriers[label] += series.Key[label].IsNull ? 0 : change;
        }
    }

    private void RemoveEmptySeries()
    {
        if (Series.RemoveAll(static series => series.First() < 0) > 0)
        {
            (index, carriers) = (null, null);
        }
    }
}
