using System.Collections.Immutable;

namespace OgGen.Tax;

/// <summary>
/// Whether each switched parameter was meant to grow out of each year. Tax-Calculator keeps only the last switch, and so do the
/// results here; this serves only to tell the user when that matters.
/// </summary>
internal sealed class SwitchHistory(ImmutableDictionary<ParameterDefinition, bool[]> flags)
{
    public static readonly SwitchHistory Empty = new(ImmutableDictionary<ParameterDefinition, bool[]>.Empty);

    public IEnumerable<ParameterDefinition> Parameters => flags.Keys;

    public bool GrewOutOf(ParameterDefinition parameter, int year) => flags[parameter][year - Years.First];

    public SwitchHistory With(Revision revision, ParameterSet before) => revision.Switches.Count == 0 ? this : new(flags.SetItems(
        revision.Switches.Keys.Select(parameter => KeyValuePair.Create(
            parameter,
            Enumerable.Range(Years.First, Years.Last(before) - Years.First + 1)
                .Select(year => revision.SwitchAt(parameter, year) ?? (flags.ContainsKey(parameter) ? GrewOutOf(parameter, year) : before.IsIndexed(parameter.Name)))
                .ToArray()))));
}
