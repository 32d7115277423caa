namespace OgGen.Tax;

/// <summary>
/// Whether each switched parameter was meant to grow out of each year. Tax-Calculator keeps only the last switch, and so do the
/// results here; this serves only to tell the user when that matters.
/// </summary>
internal sealed class SwitchHistory(Dictionary<ParameterDefinition, bool[]> flags)
{
    public static readonly SwitchHistory Empty = new([]);

    public IEnumerable<ParameterDefinition> Parameters => flags.Keys;

    public bool GrewOutOf(ParameterDefinition parameter, int year) => flags[parameter][year - Years.First];

    public SwitchHistory With(Revision revision, ParameterSet before)
    {
        var next = new Dictionary<ParameterDefinition, bool[]>(flags);
        foreach (var parameter in revision.Switches.Keys)
        {
            var byYear = next[parameter] = new bool[Years.Last(before) - Years.First + 1];
            for (var i = 0; i < byYear.Length; i++)
            {
                byYear[i] = revision.SwitchAt(parameter, Years.First + i) ?? flags.GetValueOrDefault(parameter)?[i]
                    ?? before.IsIndexed(parameter.Name);
            }
        }

        return new(next);
    }
}
