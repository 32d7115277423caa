using OgGen;
using OgGen.Tax;
using OgGen.Tax.Rules;

namespace CommuterDeduction;

/// <summary>The US model with an invented deduction, before AGI, for the cost of travel to work.</summary>
public static partial class CommuterTax
{
    /// <summary>The whole federal model, compiled afresh into one vector kernel with one of its rules swapped.</summary>
    [CalcFunction(Model = true)]
    [ReplaceRule(typeof(Adjustments), nameof(Adjustments.Total), nameof(AdjustmentsWithCommuting))]
    public static void Calculate(
        in Law law, in ConsumptionValues consumption, in CommuterLaw commuterLaw, ref TaxUnit unit, ref Commute commute) =>
        FederalTax.Calculate(law, consumption, ref unit);

    /// <summary>The new rule: the cost is deducted up to a cap for each filer, and never beyond wages.</summary>
    [CalcFunction]
    public static void Deduction(in CommuterLaw law, in TaxUnit unit, ref Commute commute) =>
        commute.Deduction = Math.Min(commute.Cost, Math.Min(law.DeductionCap * unit.Filers, unit.Wages));

    private static void AdjustmentsWithCommuting(in Law law, in CommuterLaw commuterLaw, ref TaxUnit unit, ref Commute commute)
    {
        Adjustments.Total(law, ref unit);
        Deduction(commuterLaw, unit, ref commute);
        unit.Adjustments += commute.Deduction;
    }
}
