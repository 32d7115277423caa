using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Schedule 3, Part I, and Form 1040: the credits that can only reduce tax.</summary>
public static partial class NonrefundableCredits
{
    /// <summary>Uses the credits one after another until the tax is gone, passing over those made refundable.</summary>
    [CalcFunction]
    public static void SetAgainstTax(in Law law, ref TaxUnit unit)
    {
        var taxLeft = Positive(unit.TaxBeforeCredits);
        unit.ForeignTaxCredit = Use(unit.TentativeForeignTaxCredit, ref taxLeft);
        unit.CareCredit = Use(unit.TentativeCareCredit, ref taxLeft);
        unit.EducationCredit = Use(unit.TentativeEducationCredit, ref taxLeft);
        unit.SaverCredit = Use(unit.TentativeSaverCredit, ref taxLeft);
        unit.ChildCredit = law.ChildCreditIsRefundable ? unit.TentativeChildCredit : Use(unit.TentativeChildCredit, ref taxLeft);
        unit.OtherDependentCredit = law.OtherDependentCreditIsRefundable
            ? unit.TentativeOtherDependentCredit
            : Use(unit.TentativeOtherDependentCredit, ref taxLeft);
        unit.EnergyCredit = Use(unit.TentativeEnergyCredit, ref taxLeft);
        unit.BusinessCredit = Use(Cut(unit.ReportedBusinessCredit, law.BusinessCreditHaircut), ref taxLeft);
        unit.PriorMinimumTaxCredit = Use(Cut(unit.ReportedPriorMinimumTaxCredit, law.PriorMinimumTaxCreditHaircut), ref taxLeft);
        unit.ElderlyCredit = Use(unit.TentativeElderlyCredit, ref taxLeft);
        unit.OtherCredits = Use(Cut(unit.ReportedOtherCredits, law.OtherCreditsHaircut), ref taxLeft);
        unit.GivingCredit = Use(unit.TentativeGivingCredit, ref taxLeft);
        unit.NonrefundablePersonalCredit = Use(unit.TentativePersonalCredit, ref taxLeft);

        unit.NonrefundableCredits = unit.ForeignTaxCredit + unit.CareCredit + unit.EducationCredit + unit.SaverCredit
            + (law.ChildCreditIsRefundable ? 0 : unit.ChildCredit)
            + (law.OtherDependentCreditIsRefundable ? 0 : unit.OtherDependentCredit)
            + unit.EnergyCredit + unit.BusinessCredit + unit.PriorMinimumTaxCredit + unit.ElderlyCredit + unit.OtherCredits
            + unit.GivingCredit + unit.NonrefundablePersonalCredit;
    }

    private static double Use(double credit, ref double taxLeft)
    {
        var used = Min(Positive(credit), taxLeft);
        taxLeft -= used;
        return used;
    }
}
