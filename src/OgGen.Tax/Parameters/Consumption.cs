namespace OgGen.Tax;

/// <summary>Immutable assumptions of what benefits in kind are worth, and of how deductible spending follows income.</summary>
[Parameters("us/consumption.json")]
public sealed partial class Consumption
{
    /// <summary>A copy with changes that are written like a reform.</summary>
    /// <exception cref="ParameterException">They are refused.</exception>
    public Consumption Adjust(Reform changes) => new(changes.ApplyToAssumptions(Parameters));

    /// <summary>The values for a year. Those of the last year hold for all later ones.</summary>
    public ConsumptionValues For(int year) => ReadValues(Math.Min(year, Years.Last(Parameters)));
}
