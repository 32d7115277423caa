namespace OgGen.Tax;

/// <summary>
/// Finds where the rules that are kept for Tax-Calculator's sake changed a value that a reform's author did not name.
/// </summary>
internal sealed record ReformEffects(
    ParameterSet Before, ParameterSet After, Revision Revision, SwitchHistory History, bool IsLegacy)
{
    private const int MostNamed = 5;

    public IEnumerable<string> Notices()
    {
        var offsetYear = Revision.Offset is { } offset ? Revision.Values[offset].Min(Years.Of) : (int?)null;
        if (offsetYear is not null && !IsLegacy)
        {
            yield return "Notice: the CPI offset changes only indexing; "
                + "Tax-Calculator differs, also putting 17 parameters back on 2017 law "
                + "from 2026 (--legacy-cpi-offset does the same).";
        }

        var named = offsetYear is null ? Revision.Switches.Keys : Revision.Switches.Keys.Union(Revision.Values.Keys);
        var erased = named.Where(LostStatedValue)
            .ToLookup(parameter => offsetYear is not null && Before.IsIndexed(parameter.Name));
        if (erased[false].Any())
        {
            yield return "Note: as in Tax-Calculator, an indexing switch also replaces the known and scheduled values after it, "
                + $"here of {List(erased[false])}.";
        }

        if (erased[true].Any())
        {
            yield return "Note: as in Tax-Calculator, "
                + "a CPI offset recomputes the known values of the indexed parameters that its reform names, "
                + $"even before their own change, here of {List(erased[true])}.";
        }

        if (History.Parameters.Where(ForgotSwitch).ToList() is [_, ..] forgotten)
        {
            yield return "Note: as in Tax-Calculator, only the last indexing switch is remembered, "
                + $"so earlier years were filled again by it, here of {List(forgotten)}.";
        }
    }

    private static string List(IEnumerable<ParameterDefinition> parameters)
    {
        string[] names = [.. parameters.Select(parameter => parameter.Name).Order(StringComparer.Ordinal)];
        return string.Join(", ", names.Take(MostNamed))
            + (names.Length > MostNamed ? $" and {names.Length - MostNamed} more" : "");
    }

    /// <summary>
    /// The entries that are now filled with another value than they had. Every series has every year, so they pair up.
    /// </summary>
    private IEnumerable<ValueObject> Refilled(ParameterDefinition parameter) =>
        Before.Entries(parameter.Name).Zip(After.Entries(parameter.Name))
            .Where(pair => pair.Second.IsFilled && pair.First.Value != pair.Second.Value)
            .Select(pair => pair.First);

    private bool LostStatedValue(ParameterDefinition parameter)
    {
        var (values, label) = (Revision.Values.GetValueOrDefault(parameter, []), Years.OtherLabel(parameter));
        bool IsCovered(ValueObject entry) =>
            values.Any(value =>
                Years.Of(value) <= Years.Of(entry) && (label is null || value[label].IsNull || value[label] == entry[label]));
        return (Revision.Switches.ContainsKey(parameter) || Before.IsIndexed(parameter.Name))
            && Refilled(parameter).Any(entry => !entry.IsFilled && !IsCovered(entry));
    }

    private bool ForgotSwitch(ParameterDefinition parameter) =>
        Refilled(parameter).Select(entry => Years.Of(entry) - 1).Any(year => year >= Years.First
            && History.GrewOutOf(parameter, year) != Before.IsIndexed(parameter.Name)
            && (!Revision.Switches.ContainsKey(parameter) || Revision.SwitchAt(parameter, year) is null));
}
