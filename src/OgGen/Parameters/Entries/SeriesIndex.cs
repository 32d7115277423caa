namespace OgGen.Schemas;

/// <summary>
/// Finds series by the labels that all of them carry, so that a parameter with many entries is not searched for each.
/// </summary>
internal sealed class SeriesIndex
{
    private readonly int[] common;
    private readonly Dictionary<int, List<Series>> buckets = [];

    public SeriesIndex(List<Series> all)
    {
        common = [.. Enumerable.Range(0, all[0].Key.Length).Where(label => all.TrueForAll(series => !series.Key[label].IsNull))];
        all.ForEach(series => TryAdd(series));
    }

    /// <summary>False if the series lacks a common label, which makes the index useless.</summary>
    public bool TryAdd(Series series)
    {
        if (Hash(series.Key) is not { } hash)
        {
            return false;
        }

        (buckets.TryGetValue(hash, out var bucket) ? bucket : buckets[hash] = []).Add(series);
        return true;
    }

    /// <summary>Every series that may agree with the key, or null if the index cannot tell.</summary>
    public List<Series>? Find(ParameterValue[] key) =>
        Hash(key) is not { } hash ? null : buckets.TryGetValue(hash, out var bucket) ? bucket : [];

    private int? Hash(ParameterValue[] key)
    {
        var hash = 0;
        foreach (var label in common)
        {
            if (key[label].IsNull)
            {
                return null;
            }

            hash = unchecked((hash * 486187739) + key[label].GetHashCode());
        }

        return hash;
    }
}
