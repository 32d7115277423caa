namespace OgGen.Web.Api;

/// <summary>The last few things of a kind that were asked for. Each may be large, so the oldest is dropped.</summary>
internal sealed class Recent<TKey, TValue>(int most)
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, TValue> kept = [];
    private readonly Lock gate = new();

    public TValue Get(TKey key, Func<TValue> create)
    {
        lock (gate)
        {
            var value = kept.Remove(key, out var known) ? known : create();
            if (kept.Count == most)
            {
                kept.RemoveAt(0);
            }

            return kept[key] = value;
        }
    }
}
