namespace OgGen;

/// <summary>Finds the nulls of an adjustment that had no effect: usually values that a script failed to fill in.</summary>
internal static class IdleNulls
{
    // Each costs a pass over the entries, and nobody reads more warnings than this.
    private const int MostChecked = 20;

    public static IEnumerable<ParameterFault> Find(
        ParameterDefinition parameter,
        IReadOnlyList<ValueObject> written,
        IReadOnlyList<ValueObject> before,
        IReadOnlyList<ValueObject> after) =>
        written.Where(value => value.Value.IsNull).Take(MostChecked)
            .Where(value => Addressed(before, value).SequenceEqual(Addressed(after, value)))
            .Select(value => new ParameterFault(
                parameter.Name, value.Place, "This null leaves the value as it was. Give a value, or remove it."));

    private static IEnumerable<ParameterValue> Addressed(IReadOnlyList<ValueObject> entries, ValueObject value) =>
        entries.Where(entry => value.Key.Zip(entry.Key).All(
                label => label.First.IsNull || label.Second.IsNull || label.First == label.Second))
            .Select(entry => entry.Value);
}
