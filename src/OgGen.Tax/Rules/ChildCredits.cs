using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Schedule 8812: the credits for children and other dependents.</summary>
public static partial class ChildCredits
{
    private const double PhaseOutStep = 1000;

    /// <summary>Children under 17 or, as in 2021, everyone under 18 but the filers.</summary>
    [CalcFunction]
    public static void QualifyingChildren(in Law law, ref TaxUnit unit)
    {
        var youngFilers = (unit.TaxpayerAge < 18 ? 1 : 0) + (unit.IsCouple && unit.SpouseAge < 18 ? 1 : 0);
        unit.QualifyingChildren = law.ChildCreditsInclude17
            ? Math.Max(unit.ChildCreditChildren, unit.PeopleUnder18 - youngFilers)
            : unit.ChildCreditChildren;
    }

    /// <summary>Part I: the two credits phase out together, and share what the tax can absorb in proportion.</summary>
    [CalcFunction]
    public static void ChildAndOtherDependent(in Law law, ref TaxUnit unit)
    {
        var forChildren = law.ChildCredit * unit.QualifyingChildren + law.ChildCreditUnder6Bonus * unit.ChildrenUnder6;
        var forOthers = law.OtherDependentCredit * Over(unit.People, unit.QualifyingChildren + unit.Filers);
        var excess = StairUp(Over(unit.Agi, law.ChildCreditPhaseOutStart[unit.FilingStatus]), PhaseOutStep, unit.IsExact);
        unit.FullFamilyCredit = forChildren + forOthers;
        unit.FamilyCreditReduction = law.ChildCreditPhaseOutRate * excess;
        var credit = Over(unit.FullFamilyCredit, unit.FamilyCreditReduction);

        var earlierCredits = unit.TentativeForeignTaxCredit + unit.TentativeCareCredit + unit.TentativeEducationCredit
            + unit.TentativeSaverCredit + unit.TentativeEnergyCredit + unit.TentativeElderlyCredit;
        var usable = law.ChildCreditIsRefundable ? credit : Min(credit, Over(unit.TaxBeforeCredits, earlierCredits));

        // With full refundability the phase-out falls on the child credit first.
        unit.TentativeChildCredit = law.ChildCreditIsRefundable ? Over(credit, forOthers)
            : credit > 0 ? usable * forChildren / unit.FullFamilyCredit
            : 0;
        unit.TentativeOtherDependentCredit = Over(usable, unit.TentativeChildCredit);
        unit.UnusedFamilyCredit = credit - usable;
    }

    /// <summary>Part II: refunds the unused credit up to a share of earnings or, for a large family, its payroll taxes.</summary>
    [CalcFunction]
    public static void Additional(in Law law, ref TaxUnit unit)
    {
        if (unit.UnusedFamilyCredit <= 0)
        {
            unit.AdditionalChildCredit = 0;
            return;
        }

        var ceiling = Min(unit.UnusedFamilyCredit, Min(law.AdditionalChildCreditCap, law.ChildCredit) * unit.QualifyingChildren);
        var rate = law.AdditionalChildCreditRate + (unit.ChildrenUnder6 != 0 ? law.AdditionalChildCreditUnder6Rate : 0);
        var limit = rate * Over(unit.EarnedIncome, law.AdditionalChildCreditEarningsThreshold);
        if (unit.QualifyingChildren >= law.AdditionalChildCreditLargeFamily)
        {
            var payrollTax = 0.5 * unit.PayrollTaxOnWages + unit.SelfEmploymentTaxDeduction + unit.UnreportedPayrollTax;
            limit = Max(limit, Over(payrollTax, unit.Eitc + unit.ExcessPayrollTaxWithheld));
        }

        unit.AdditionalChildCredit = TakeUp.Claimed(
            Min(ceiling, limit),
            ceiling,
            law.AdditionalChildCreditClaimMinimum,
            law.AdditionalChildCreditClaimScale,
            unit.ClaimDraw);
    }

    /// <summary>A further refundable amount per child, which current law uses only for the increase of 2021.</summary>
    [CalcFunction]
    public static void NewRefundable(in Law law, ref TaxUnit unit)
    {
        var full = law.NewChildCredit * unit.QualifyingChildren + law.NewChildCreditUnder6Bonus * unit.ChildrenUnder6;
        if (unit.QualifyingChildren == 0 || full <= 0)
        {
            unit.NewChildCredit = 0;
            return;
        }

        var phasedIn = law.NewChildCreditIsForAll ? full : Min(full, law.NewChildCreditPhaseInRate * Positive(unit.Agi));
        var credit = AfterNewPhaseOut(law, unit, phasedIn);
        if (law.LimitsNewChildCreditRefund)
        {
            var payrollTax = law.NewChildCreditRefundCountsMedicare ? unit.PayrollTaxOnWages + unit.HighWageTax : unit.OasdiTax;
            var denied = Over(Over(credit, unit.TotalTax), law.NewChildCreditRefundPayrollShare * payrollTax);
            credit = Over(credit, denied);
        }

        unit.NewChildCredit = credit;
    }

    // A phase-out that starts below that of Part I stops where that one begins. What is left of the credit then
    // falls only after Part I has lost both of its own.
    private static double AfterNewPhaseOut(in Law law, in TaxUnit unit, double credit)
    {
        var start = law.NewChildCreditPhaseOutStart[unit.FilingStatus];
        var partOneStart = law.ChildCreditPhaseOutStart[unit.FilingStatus];
        var hasTwoStages = law.NewChildCreditPhaseOutRate > 0 && start < partOneStart;
        var excess = StairUp(Over(unit.Agi, start), PhaseOutStep, unit.IsExact);

        var firstStageExcess = hasTwoStages ? Min(excess, partOneStart - start) : excess;
        var secondStageLoss = hasTwoStages ? Over(unit.FamilyCreditReduction, unit.FullFamilyCredit) : 0;
        return Over(PhaseOut(credit, law.NewChildCreditPhaseOutRate, firstStageExcess), secondStageLoss);
    }
}
