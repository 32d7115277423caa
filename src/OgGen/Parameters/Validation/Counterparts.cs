namespace OgGen.Schemas;

/// <summary>Walks the entries of a table, other than null ones, that agree with a value on every label that both carry.</summary>
internal struct Counterparts(EntryTable table, ParameterValue[] key, int slot, int day)
{
    private readonly List<Series> candidates = table.Candidates(key);
    private int series = -1;
    private int cell;
    private int end;

    public readonly ParameterValue Value => candidates[series].On(cell, day).Value;

    public readonly ParameterValue[] Key => table.KeyOf(candidates[series], cell);

    public bool MoveNext()
    {
        do
        {
            if (++cell >= end && !NextSeries())
            {
                return false;
            }
        }
        while (Value.IsNull);
        return true;
    }

    private bool NextSeries()
    {
        while (++series < candidates.Count)
        {
            if (candidates[series].AgreesWith(key))
            {
                var isOnePeriod = slot >= 0 && candidates[series].HasPeriods;
                cell = isOnePeriod ? slot : 0;
                end = isOnePeriod ? slot + 1 : candidates[series].Cells.Length;
                return true;
            }
        }

        return false;
    }
}
