namespace OgGen.Schemas;

/// <summary>
/// One parameter's entries, grouped into series along an axis. Only a fresh <see cref="Clone"/> is ever changed.
/// </summary>
internal sealed partial class EntryTable(ParameterLabel? axis)
{
    public const int MaxCells = 10_000_000;
    public const string TooManyCells =
        "Extending this would go beyond the limit of 10,000,000 entries. Narrow the label's range.";

    public readonly ParameterLabel? Axis = axis;
    public readonly List<Series> Series = [];

    private const int LargestUnindexed = 16;

    private SeriesIndex? index;

    public bool IsExtended => Axis is not null && Uses(Axis);

    /// <summary>A copy along the same axis, whose grid may have become longer or shorter.</summary>
    public EntryTable Clone(ParameterLabel? axis)
    {
        var copy = new EntryTable(axis);
        for (var i = 0; i < Series.Count; i++)
        {
            var series = Series[i];
            var cells = new Cell[series.HasPeriods ? axis!.Points!.Length : 1];
            Array.Copy(series.Cells, cells, Math.Min(cells.Length, series.Cells.Length));
            copy.Series.Add(new(series.Key, series.HasPeriods, cells) { Dated = series.Dated });
        }

        return copy;
    }

    public bool Uses(ParameterLabel label)
    {
        foreach (var series in Series)
        {
            if (label.Index == Axis?.Index ? series.HasPeriods : !series.Key[label.Index].IsNull)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The position of a key's period, or -1 if it carries none.</summary>
    public int SlotOf(ParameterValue[] key) =>
        Axis is null || key[Axis.Index].IsNull ? -1 : Axis.Points!.IndexOf(key[Axis.Index]);

    /// <summary>All the labels of one entry.</summary>
    public ParameterValue[] KeyOf(Series series, int slot) =>
        series.HasPeriods ? WithPeriod(series.Key, Axis!.Points![slot]) : series.Key;

    /// <summary>At least those series that agree with a key.</summary>
    public List<Series> Candidates(ParameterValue[] key) =>
        Series.Count <= LargestUnindexed ? Series : (index ??= new(Series)).Find(key) ?? Series;

    /// <summary>Adds an entry with just its own labels. False if that replaced one.</summary>
    public bool Add(ValueObject entry)
    {
        var slot = SlotOf(entry.Key);
        var key = slot < 0 ? entry.Key : WithPeriod(entry.Key, default);
        var series = slot < 0 ? null : Candidates(key).Find(known => known.HasPeriods && known.Key.SequenceEqual(key));
        if (series is null)
        {
            Series.Add(series = new(key, slot >= 0, new Cell[slot < 0 ? 1 : Axis!.Points!.Length]));
            index = index?.TryAdd(series) == true ? index : null;
        }

        if (carriers is not null && series.First() < 0)
        {
            CountLabels(series, 1);
        }

        if (entry.Day != 0)
        {
            return AddDated(series, slot, entry);
        }

        var isNew = series.Cells[Math.Max(slot, 0)].Mark == Mark.Absent;
        Set(ref series.Cells[Math.Max(slot, 0)], entry.Value, entry.IsFilled ? Mark.Filled : Mark.Stated);
        return isNew;
    }

    /// <summary>The entries, sorted by each label in the order of declaration.</summary>
    public List<ValueObject> Entries(ParameterLabel[] labels)
    {
        var entries = new List<ValueObject>();
        foreach (var series in Series)
        {
            for (var slot = 0; slot < series.Cells.Length; slot++)
            {
                if (series.Cells[slot] is { Mark: not Mark.Absent } cell)
                {
                    entries.Add(new(labels, KeyOf(series, slot), cell.Value, default, cell.Mark == Mark.Filled));
                }

                foreach (var moment in series.Dated)
                {
                    if (moment.Slot == slot)
                    {
                        entries.Add(new ValueObject(labels, KeyOf(series, slot), moment.Cell.Value).On(moment.Day));
                    }
                }
            }
        }

        return Series.Count == 1 ? entries : [.. entries.OrderBy(entry => entry, Comparer<ValueObject>.Create(Compare))];

        int Compare(ValueObject a, ValueObject b)
        {
            var order = 0;
            for (var i = 0; i < labels.Length && order == 0; i++)
            {
                order = a.Key[i].Equals(b.Key[i]) ? 0 : labels[i].Compare(a.Key[i], b.Key[i]);
            }

            return order;
        }
    }

    private static void Set(ref Cell cell, in ParameterValue value, Mark mark) =>
        cell = new() { Value = value, Unrounded = value.Number, Mark = mark };

    private ParameterValue[] WithPeriod(ParameterValue[] key, ParameterValue period)
    {
        var copy = (ParameterValue[])key.Clone();
        copy[Axis!.Index] = period;
        return copy;
    }
}
