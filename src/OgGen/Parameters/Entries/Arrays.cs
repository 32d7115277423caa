namespace OgGen.Schemas;

/// <summary>Lays entries out as nested lists, with an axis for each label that they carry.</summary>
internal static class Arrays
{
    /// <param name="definition">The parameter.</param>
    /// <param name="entries">Its visible entries.</param>
    /// <param name="axisOf">The values that a label's axis runs over, or null if it has none.</param>
    /// <param name="problem">Why there is no such array, or null.</param>
    public static ParameterValue Build(
        ParameterDefinition definition,
        List<ValueObject> entries,
        Func<ParameterLabel, IReadOnlyList<ParameterValue>?> axisOf,
        out string? problem)
    {
        entries = entries.FindAll(entry => entry.Day == 0);
        ParameterLabel[] labels = entries.Count == 0 ? [] : [.. entries[0].Labels];
        var axes = Array.ConvertAll(labels, label => axisOf(label));
        problem = entries.Exists(entry => !entry.Labels.SequenceEqual(labels)) ? "its entries do not all carry the same labels"
            : labels.Length > 0 && definition.Dimensions > 0 ? "it has both labels and dimensions"
            : Array.IndexOf(axes, null) is >= 0 and var open ? $"the label {labels[open].Name} has no grid"
            : labels.Length == 0 && entries.Count == 1 && !IsRectangular(entries[0].Value) ? "its lists differ in length"
            : null;
        if (problem is not null || entries.Count == 0)
        {
            return ParameterValue.Wrap([]);
        }

        var cells = entries.ToLookup(entry => ParameterValue.List(labels.Select(label => entry[label])), KeyComparer.Instance);
        var at = new ParameterValue[labels.Length];
        string? gap = null;
        var array = Gather(0);
        problem = gap;
        return array;

        ParameterValue Gather(int depth)
        {
            if (depth == labels.Length)
            {
                var found = cells[ParameterValue.Wrap(at)].ToList();
                var where = found.Count == 1
                    ? ""
                    : string.Concat(
                        labels.Select((label, i) => $"{(i == 0 ? " for " : ", ")}{label.Name}={at[i].ToBareString()}"));
                gap = found.Count == 1 ? null : $"it has {(found.Count == 0 ? "no value" : "several values")}{where}";
                return gap is null ? found[0].Value : default;
            }

            var items = new List<ParameterValue>();
            for (var i = 0; i < axes[depth]!.Count && gap is null; i++)
            {
                at[depth] = axes[depth]![i];
                items.Add(Gather(depth + 1));
            }

            return ParameterValue.List(items);
        }
    }

    public static bool HaveSameShape(in ParameterValue a, in ParameterValue b)
    {
        var same = a.IsList == b.IsList && a.Count == b.Count;
        for (var i = 0; same && i < a.Count && !(a.Reference is double[] && b.Reference is double[]); i++)
        {
            same = HaveSameShape(a[i], b[i]);
        }

        return same;
    }

    private static bool IsRectangular(in ParameterValue value)
    {
        var rectangular = value.Count == 0 || IsRectangular(value[0]);
        for (var i = 1; rectangular && i < value.Count; i++)
        {
            rectangular = HaveSameShape(value[0], value[i]);
        }

        return rectangular;
    }

    private sealed class KeyComparer : IEqualityComparer<ParameterValue>
    {
        public static readonly KeyComparer Instance = new();

        public bool Equals(ParameterValue x, ParameterValue y) => x.Equals(y);

        public int GetHashCode(ParameterValue key) =>
            Enumerable.Range(0, key.Count).Aggregate(0, (hash, i) => unchecked((hash * 486187739) + key[i].GetHashCode()));
    }
}
