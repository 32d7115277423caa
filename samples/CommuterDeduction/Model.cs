using OgGen;
using OgGen.Analysis;
using OgGen.Tax;

namespace CommuterDeduction;

/// <summary>The parameter that the US model lacks.</summary>
[Parameters("policy.json", Values = "CommuterLaw")]
public sealed partial class CommuterPolicy;

/// <summary>The columns that the US model lacks. They lie beside its filing units, row for row.</summary>
[Records("variables.json", Row = "Commute")]
public sealed partial class Commutes;

public static class Declaration
{
    /// <summary>The US model, with this project's rules, parameter and columns in force.</summary>
    public static Model Model { get; } = UnitedStates.Model with
    {
        Rules = CommuterTax.DeclareCalculate(),
        Title = "US federal taxes with a commuter deduction",
        Aging = [new("AWAGE", Commutes.Columns.Cost)],
        Outline = [Commutes.Columns.Deduction, .. UnitedStates.Model.Outline],

        // The CPS does not ask what people spend on commuting, so this takes it to be 3% of wages.
        Impute = records => records.Get<Commutes>().Write(
            Commutes.Columns.Cost, 0, Array.ConvertAll(records.Read(Records.Columns.Wages), wages => 0.03 * wages)),
    };
}
