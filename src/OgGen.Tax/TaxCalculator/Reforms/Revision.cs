namespace OgGen.Tax;

/// <summary>One part of a reform, read and checked for names, years, shapes and types, whatever its spelling.</summary>
internal sealed class Revision
{
    public const string OffsetName = "parameter_indexing_CPI_offset";

    /// <summary>The parameters that have values, even an empty list of them.</summary>
    public Dictionary<ParameterDefinition, IReadOnlyList<ValueObject>> Values { get; } = [];

    /// <summary>The indexing switches, by year.</summary>
    public Dictionary<ParameterDefinition, SortedList<int, bool>> Switches { get; } = [];

    public List<ParameterFault> Warnings { get; } = [];

    public ParameterDefinition? Offset => Values.Keys.FirstOrDefault(parameter => parameter.Name == OffsetName);

    /// <summary>What the latest switch at or before a year says, or null if there is none.</summary>
    public bool? SwitchAt(ParameterDefinition parameter, int year)
    {
        var switches = Switches[parameter];
        for (var i = switches.Count - 1; i >= 0; i--)
        {
            if (switches.Keys[i] <= year)
            {
                return switches.Values[i];
            }
        }

        return null;
    }

    /// <summary>A warning for each parameter whose nulls left it as it was.</summary>
    public IEnumerable<ParameterFault> IdleNulls(ParameterSet before, ParameterSet after) =>
        from parameter in Values.Keys
        let blank = Values[parameter].FirstOrDefault(value => value.Value.IsNull)
        where blank is not null && before.ToArray(parameter.Name) == after.ToArray(parameter.Name)
        select new ParameterFault(
            parameter.Name, blank.Place, "null lets the year before carry on, which changes nothing here. Give a value, or "
                + "delete the key.");

    /// <summary>Applies it to assumptions, in which nothing is indexed.</summary>
    public ParameterSet ApplyTo(ParameterSet set)
    {
        var transaction = set.BeginTransaction(new() { AllowWarnings = true });
        transaction.CheckLiteralBounds(Values);
        Warnings.ForEach(transaction.Warn);
        foreach (var (parameter, values) in Values)
        {
            transaction.Set(parameter, values);
        }

        return transaction.Commit();
    }
}
