using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Exemptions, the deductions of Schedule 1-A and the standard deduction.</summary>
public static partial class Deductions
{
    /// <summary>The Deduction for Exemptions Worksheet: an amount per person, less a share for each step of high AGI.</summary>
    [CalcFunction]
    public static void Exemptions(in Law law, ref TaxUnit unit)
    {
        var step = law.ExemptionPhaseOutStep[unit.FilingStatus];
        if (step == 0)
        {
            throw new InputException("II_em_po_step_size is 0, and the exemption phase-out divides by it. Make it positive.");
        }

        var people = law.DeniesExemptionsUnder18 ? Over(unit.People, unit.PeopleUnder18) : unit.People;
        var excess = Over(unit.Agi, law.ExemptionPhaseOutStart[unit.FilingStatus]);
        var shareLost = unit.IsExact
            ? law.ExemptionPhaseOutRate * Math.Ceiling(excess / step)
            : law.ExemptionPhaseOutRate * excess / step;

        unit.ExemptionsBeforePhaseOut = unit.ClaimedAsDependent != 0 ? 0 : law.PersonalExemption * people;
        unit.Exemptions = unit.ExemptionsBeforePhaseOut * Positive(1 - shareLost);
    }

    /// <summary>Schedule 1-A, Part II: capped tips, phased out by completed steps of AGI.</summary>
    [CalcFunction]
    public static void Tips(in Law law, ref TaxUnit unit)
    {
        if (unit.IsSeparate || unit.Tips <= 0)
        {
            unit.TipsDeduction = 0;
            return;
        }

        var excess = Over(unit.Agi, law.TipsPhaseOutStart[unit.FilingStatus]);
        if (law.TipsPhaseOutStep == 0 && unit.IsExact && excess > 0)
        {
            throw new InputException("TipIncomeDed_po_step_size is 0, and an exact calculation divides by it. Make it positive.");
        }

        unit.TipsDeduction = PhaseOut(
            Min(unit.Tips, law.TipsCap), law.TipsPhaseOutRate, StairDown(excess, law.TipsPhaseOutStep, unit.IsExact));
    }

    /// <summary>Schedule 1-A, Part III: capped overtime pay, phased out by completed steps of AGI.</summary>
    [CalcFunction]
    public static void Overtime(in Law law, ref TaxUnit unit)
    {
        if (unit.IsSeparate || unit.OvertimePay <= 0)
        {
            unit.OvertimeDeduction = 0;
            return;
        }

        var excess = Over(unit.Agi, law.OvertimePhaseOutStart[unit.FilingStatus]);
        if (law.OvertimePhaseOutStep == 0 && unit.IsExact && excess > 0)
        {
            throw new InputException(
                "OvertimeIncomeDed_po_step_size is 0, and an exact calculation divides by it. Make it positive.");
        }

        unit.OvertimeDeduction = PhaseOut(
            Min(unit.OvertimePay, law.OvertimeCap[unit.FilingStatus]),
            law.OvertimePhaseOutRate,
            StairDown(excess, law.OvertimePhaseOutStep, unit.IsExact));
    }

    /// <summary>Schedule 1-A, Part IV: capped car-loan interest, phased out by every step of AGI begun.</summary>
    [CalcFunction]
    public static void CarLoanInterest(in Law law, ref TaxUnit unit)
    {
        if (law.CarLoanInterestCap <= 0 || unit.CarLoanInterest <= 0)
        {
            unit.CarLoanDeduction = 0;
            return;
        }

        var excess = Over(unit.Agi, law.CarLoanPhaseOutStart[unit.FilingStatus]);
        if (law.CarLoanPhaseOutStep == 0 && unit.IsExact && excess > 0)
        {
            throw new InputException(
                "AutoLoanInterestDed_po_step_size is 0, and an exact calculation divides by it. Make it positive.");
        }

        unit.CarLoanDeduction = PhaseOut(
            Min(unit.CarLoanInterest, law.CarLoanInterestCap),
            law.CarLoanPhaseOutRate,
            StairUp(excess, law.CarLoanPhaseOutStep, unit.IsExact));
    }

    /// <summary>Schedule 1-A, Part V: an amount for each filer aged 65 or more, phased out per person.</summary>
    [CalcFunction]
    public static void Senior(in Law law, ref TaxUnit unit)
    {
        var excess = Over(unit.Agi, law.SeniorPhaseOutStart[unit.FilingStatus]);
        unit.SeniorDeduction =
            unit.IsSeparate ? 0 : unit.Seniors * PhaseOut(law.SeniorDeduction, law.SeniorPhaseOutRate, excess);
    }

    /// <summary>The standard deduction on offer, with its worksheet for dependents and the gifts of non-itemizers.</summary>
    [CalcFunction]
    public static void Standard(in Law law, ref TaxUnit unit)
    {
        if (unit.IsSeparate && unit.SpouseItemizes == 1)
        {
            unit.AllowableStandard = 0;
            return;
        }

        var basic = law.StandardDeduction[unit.FilingStatus];
        if (unit.ClaimedAsDependent == 1)
        {
            basic = Min(basic, Max(law.DependentStandardMinimum, unit.EarnedIncome + law.DependentStandardAddition));
        }

        var agedOrBlind = unit.Seniors + unit.TaxpayerBlind + (unit.IsCouple ? unit.SpouseBlind : 0);
        unit.AllowableStandard = basic
            + agedOrBlind * law.AdditionalStandardDeduction[unit.FilingStatus]
            + Min(unit.CashGifts, law.NonItemizerGiftsCap[unit.FilingStatus]);
    }
}
