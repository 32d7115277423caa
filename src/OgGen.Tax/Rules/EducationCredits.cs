using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Form 8863: the education credits.</summary>
public static partial class EducationCredits
{
    private const double OpportunityEndPerFiler = 90000;
    private const double PhaseOutRangePerFiler = 10000;

    /// <summary>Part I: the reported credit is phased out, and 40 percent of the rest is refundable.</summary>
    [CalcFunction]
    public static void AmericanOpportunity(in Law law, ref TaxUnit unit)
    {
        var credit = unit.ReportedOpportunityCredit > 0
            ? unit.ReportedOpportunityCredit * ShareLeft(unit, OpportunityEndPerFiler * unit.Filers)
            : 0;
        unit.RefundableOpportunityCredit = Cut(0.4 * credit, law.RefundableOpportunityCreditHaircut);
        unit.NonrefundableOpportunityCredit = Cut(0.6 * credit, law.NonrefundableOpportunityCreditHaircut);
    }

    /// <summary>Part II: a fifth of capped expenses, joined with the nonrefundable part of Part I under one limit.</summary>
    [CalcFunction]
    public static void LifetimeLearning(in Law law, ref TaxUnit unit)
    {
        if (unit.LearningExpenses == 0 && unit.NonrefundableOpportunityCredit == 0)
        {
            unit.TentativeEducationCredit = 0;
            return;
        }

        var end = 1000 * (unit.IsCouple ? law.LearningCreditJointEndThousands : law.LearningCreditEndThousands);
        var credit = 0.2 * Min(unit.LearningExpenses, law.LearningCreditExpenseCap) * ShareLeft(unit, end);
        var taxLeft = Over(
            unit.TaxBeforeCredits, unit.ReportedForeignTaxCredit + unit.TentativeCareCredit + unit.TentativeElderlyCredit);
        unit.TentativeEducationCredit =
            Cut(Min(credit + unit.NonrefundableOpportunityCredit, taxLeft), law.EducationCreditHaircut);
    }

    // The form rounds the share to three decimals.
    private static double ShareLeft(in TaxUnit unit, double phaseOutEnd)
    {
        var share = Over(phaseOutEnd, unit.Agi) / (PhaseOutRangePerFiler * unit.Filers);
        return Min(1, unit.IsExact ? Math.Round(share * 1000) / 1000 : share);
    }
}
