using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>
/// The smaller credits. A nonrefundable one is only tentative here: <see cref="NonrefundableCredits"/> decides how
/// much of it the tax absorbs.
/// </summary>
public static partial class Credits
{
    /// <summary>Form 2441: a share of care expenses for at most two people, limited by the lower earner's earnings.</summary>
    [CalcFunction]
    public static void Care(in Law law, ref TaxUnit unit)
    {
        unit.CappedCareExpenses = Positive(Min(unit.CareExpenses, law.CareCreditExpenseCap * Min(unit.PeopleInCare, 2)));
        var earnings = unit.IsCouple ? Min(unit.TaxpayerEarnedIncome, unit.SpouseEarnedIncome) : unit.TaxpayerEarnedIncome;
        var rate = CareRate(law, unit);
        var credit = unit.CappedCareExpenses > 0 ? rate * Min(unit.CappedCareExpenses, earnings) : 0;

        unit.RefundableCareCredit = law.CareCreditIsRefundable ? credit : 0;
        unit.TentativeCareCredit =
            law.CareCreditIsRefundable ? 0 : Min(credit, Over(unit.TaxBeforeCredits, unit.ReportedForeignTaxCredit));
    }

    /// <summary>Schedule R, for age only. Its amounts are fixed in the statute and not indexed.</summary>
    [CalcFunction]
    public static void Elderly(in Law law, ref TaxUnit unit)
    {
        if (unit.Seniors == 0)
        {
            unit.TentativeElderlyCredit = 0;
            return;
        }

        var initialAmount = unit.Seniors == 2 ? 7500.0 : unit.IsSeparate ? 3750.0 : 5000.0;
        var threshold = unit.FilingStatus switch
        {
            FilingStatus.Joint => 10000.0,
            FilingStatus.Separate => 5000.0,
            _ => 7500.0,
        };
        var offset = Over(unit.SocialSecurityPaid, unit.TaxableSocialSecurity) + Over(unit.Pensions, unit.TaxablePensions)
            + 0.5 * Over(unit.Agi, threshold);
        var taxLeft = Over(unit.TaxBeforeCredits, unit.ReportedForeignTaxCredit + unit.TentativeCareCredit);
        unit.TentativeElderlyCredit = Cut(Min(0.15 * Over(initialAmount, offset), taxLeft), law.ElderlyCreditHaircut);
    }

    /// <summary>Two flat credits per unit, one refundable and one not. Current law has neither.</summary>
    [CalcFunction]
    public static void Personal(in Law law, ref TaxUnit unit)
    {
        var status = unit.FilingStatus;
        unit.RefundablePersonalCredit = PhaseOut(
            law.RefundablePersonalCredit[status],
            law.RefundablePersonalCreditPhaseOutRate,
            Over(unit.Agi, law.RefundablePersonalCreditPhaseOutStart[status]));
        unit.TentativePersonalCredit = PhaseOut(
            law.NonrefundablePersonalCredit[status],
            law.NonrefundablePersonalCreditPhaseOutRate,
            Over(unit.Agi, law.NonrefundablePersonalCreditPhaseOutStart[status]));
    }

    /// <summary>The Recovery Rebate Credit Worksheets: per unit and child in 2020, per person in 2021.</summary>
    [CalcFunction]
    public static void RecoveryRebate(in Law law, ref TaxUnit unit)
    {
        var perPerson = law.RebatePerPerson * unit.People;
        var perUnit = law.RebatePerUnit[unit.FilingStatus] + law.RebatePerChild * unit.PeopleUnder18;
        var start = law.RebatePhaseOutStart[unit.FilingStatus];
        var end = law.RebatePhaseOutEnd[unit.FilingStatus];

        unit.RecoveryRebate = unit.Agi < start ? perPerson + perUnit
            : unit.Agi > 0 && unit.Agi < end ? perPerson * (end - unit.Agi) / (end - start)
            : PhaseOut(perUnit, law.RebatePhaseOutRate, unit.Agi - start);
    }

    /// <summary>A share of gifts above a floor, whether or not they are also deducted. Current law has none.</summary>
    [CalcFunction]
    public static void Giving(in Law law, ref TaxUnit unit)
    {
        var floor = Max(law.GivingCreditFloorShare * unit.Agi, law.GivingCreditFloor[unit.FilingStatus]);
        unit.TentativeGivingCredit = law.GivingCreditRate * Over(unit.Gifts, floor);
    }

    /// <summary>Forms 1116, 8880 and 5695: credits taken from the data, which also limit the child tax credit.</summary>
    [CalcFunction]
    public static void Reported(in Law law, ref TaxUnit unit)
    {
        unit.TentativeForeignTaxCredit = Cut(unit.ReportedForeignTaxCredit, law.ForeignTaxCreditHaircut);
        unit.TentativeSaverCredit = Cut(unit.ReportedSaverCredit, law.SaverCreditHaircut);
        unit.TentativeEnergyCredit = Cut(unit.ReportedEnergyCredit, law.EnergyCreditHaircut);
    }

    // The rate falls with AGI in two stages.
    private static double CareRate(in Law law, in TaxUnit unit)
    {
        var first = law.CareCreditFirstThreshold;
        var second = law.CareCreditSecondThreshold[unit.FilingStatus];
        var secondStep = law.CareCreditSecondStep[unit.FilingStatus];
        if (unit.Agi <= first)
        {
            return law.CareCreditTopRate;
        }

        if (second < first)
        {
            throw new InputException(
                "CDCC_ps2 is below CDCC_ps1, so the care credit's second phase-down would start before its first. "
                + "Raise CDCC_ps2 or lower CDCC_ps1.");
        }

        if (law.CareCreditFirstStep == 0)
        {
            throw new InputException("CDCC_po1_step_size is 0, and the care credit divides by it. Make it positive.");
        }

        var inSecondStage = unit.Agi > second;
        if (inSecondStage && secondStep == 0)
        {
            throw new InputException("CDCC_po2_step_size is 0, and the care credit divides by it. Make it positive.");
        }

        var (top, bottom, start, step) = inSecondStage
            ? (law.CareCreditMiddleRate, law.CareCreditBottomRate, second, secondStep)
            : (law.CareCreditTopRate, law.CareCreditMiddleRate, first, law.CareCreditFirstStep);
        return Max(bottom, top - law.CareCreditRatePerStep * StepsBegun(unit.Agi - start, step, unit.IsExact));
    }
}
