namespace OgGen.Tax;

/// <summary>Immutable amounts to add to the <see cref="GrowthFactors"/>. Each holds from its year until the next.</summary>
[Parameters("us/growdiff.json")]
public sealed partial class GrowthDifference
{
    /// <summary>Whether it changes no factor in any year.</summary>
    public bool IsZero =>
        this == defaults || GrowthFactors.Names.All(name => Parameters.Entries(name).All(entry => entry.Value.ToDouble() == 0));

    /// <summary>The amount added to a factor, such as <c>AWAGE</c>, in a year.</summary>
    /// <exception cref="InputException">There is no such factor or year.</exception>
    public double this[string name, int year] => Parameters.WithState("year", year).Entries(name)[0].Value.ToDouble();

    /// <summary>A copy with changes that are written like a reform.</summary>
    /// <exception cref="ParameterException">They are refused.</exception>
    public GrowthDifference Adjust(Reform changes) => new(changes.ApplyToAssumptions(Parameters));

    /// <summary>A copy with another amount for a factor from a year on.</summary>
    /// <exception cref="ParameterException">There is no such factor or year, or the amount is out of range.</exception>
    public GrowthDifference With(string name, int year, double amount) =>
        Adjust(Reform.From(Adjustment.Empty.With(name, amount, ("year", year))));
}
