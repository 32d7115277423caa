namespace OgGen.Macro;

/// <summary>Reads a parameter's lists by name, whatever their shape.</summary>
internal static class ParameterLists
{
    /// <summary>The items of a list. What is no list has none.</summary>
    public static IEnumerable<ParameterValue> Items(this ParameterValue list) =>
        Enumerable.Range(0, list.IsList ? list.Count : 0).Select(i => list[i]);

    public static ImmutableArray<double> Numbers(this ParameterValue list) => [.. list.Items().Select(item => item.ToDouble())];
}
