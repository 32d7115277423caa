using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Schedule A: what a unit could deduct if it itemized. <see cref="DeductionChoice"/> decides whether it does.</summary>
public static partial class Itemized
{
    // Keeps a ceiling of 9e99 times AGI meaning "no limit" when AGI is zero or negative.
    private const double LeastCeilingAgi = 0.0001;

    /// <summary>Medical and dental expenses above a share of AGI.</summary>
    [CalcFunction]
    public static void Medical(in Law law, ref TaxUnit unit)
    {
        var floorShare = law.MedicalFloorShare + (unit.Seniors > 0 ? law.MedicalFloorSeniorAddition : 0);
        var expenses = Over(unit.MedicalExpenses, floorShare * Positive(unit.Agi));
        unit.AllowableMedical = Trimmed(expenses, law.MedicalHaircut, law.MedicalCap[unit.FilingStatus]);
    }

    /// <summary>Income or sales tax and real-estate tax, under a joint cap that shrinks at high AGI.</summary>
    [CalcFunction]
    public static void StateAndLocalTaxes(in Law law, ref TaxUnit unit)
    {
        var status = unit.FilingStatus;
        var agi = Max(unit.Agi, LeastCeilingAgi);
        var incomeTax = Min(
            Trimmed(unit.StateIncomeTaxPaid, law.StateIncomeTaxHaircut, law.StateIncomeTaxCap[status]),
            law.StateIncomeTaxCeilingShare * agi);
        var propertyTax = Min(
            Trimmed(unit.PropertyTaxPaid, law.PropertyTaxHaircut, law.PropertyTaxCap[status]),
            law.PropertyTaxCeilingShare * agi);

        var excess = Over(unit.Agi, law.SaltCapPhaseOutStart[status]);
        var cap = excess > 0
            ? Max(PhaseOut(law.SaltCap[status], law.SaltCapPhaseOutRate, excess), law.SaltCapFloor[status])
            : law.SaltCap[status];
        unit.AllowableSalt = Trimmed(incomeTax + propertyTax, law.SaltHaircut, cap);
    }

    /// <summary>Mortgage and other interest paid.</summary>
    [CalcFunction]
    public static void Interest(in Law law, ref TaxUnit unit) =>
        unit.AllowableInterest = Trimmed(unit.InterestPaid, law.InterestPaidHaircut, law.InterestPaidCap[unit.FilingStatus]);

    /// <summary>Gifts above a floor, which falls on cash and property in proportion, and below ceilings set by AGI.</summary>
    [CalcFunction]
    public static void Charity(in Law law, ref TaxUnit unit)
    {
        var agi = Positive(unit.Agi);
        var aboveFloor = Over(unit.Gifts, Max(law.CharityFloorShare * agi, law.CharityFloor[unit.FilingStatus]));
        var counted = 0.0;
        if (unit.Gifts > 0)
        {
            var noncashShare = unit.NoncashGifts / unit.Gifts;
            counted = Min(aboveFloor * noncashShare, law.NoncashCharityCeilingShare * agi) + aboveFloor * (1 - noncashShare);
        }

        unit.AllowableCharity =
            Trimmed(Min(counted, law.CharityCeilingShare * agi), law.CharityHaircut, law.CharityCap[unit.FilingStatus]);
    }

    /// <summary>Casualty and theft losses above a share of AGI.</summary>
    [CalcFunction]
    public static void Casualty(in Law law, ref TaxUnit unit)
    {
        var losses = Over(unit.CasualtyLosses, law.CasualtyFloorShare * Positive(unit.Agi));
        unit.AllowableCasualty = Trimmed(losses, law.CasualtyHaircut, law.CasualtyCap[unit.FilingStatus]);
    }

    /// <summary>Job and other miscellaneous expenses above a share of AGI.</summary>
    [CalcFunction]
    public static void Miscellaneous(in Law law, ref TaxUnit unit)
    {
        var expenses = Over(unit.MiscellaneousExpenses, law.MiscellaneousFloorShare * Positive(unit.Agi));
        unit.AllowableMiscellaneous = Trimmed(expenses, law.MiscellaneousHaircut, law.MiscellaneousCap[unit.FilingStatus]);
    }

    /// <summary>The Pease limit (before 2018) or its successor for the top bracket (from 2026), and then a dollar cap.</summary>
    [CalcFunction]
    public static void OverallLimits(in Law law, ref TaxUnit unit)
    {
        var total = unit.AllowableMedical + unit.AllowableSalt + unit.AllowableInterest + unit.AllowableCharity
            + unit.AllowableCasualty + unit.AllowableMiscellaneous;
        var pease = Min(
            law.PeaseMaximumShare * Over(total, unit.AllowableMedical + unit.AllowableCasualty),
            law.PeaseRate * Over(unit.Agi, law.PeaseStart[unit.FilingStatus]));
        if (law.TopBracketReductionRate > 0 && pease > 0)
        {
            throw new InputException(
                "The Pease limit (ID_prt, ID_ps, ID_crt) and the top-bracket reduction (ID_reduction_rate) would both cut "
                + "itemized deductions. Set ID_reduction_rate or ID_prt to 0.");
        }

        var topBracketIncome = Over(unit.Agi - unit.Exemptions, law.BracketTop6[unit.FilingStatus]);
        var topBracketReduction = law.TopBracketReductionRate * Min(total, topBracketIncome);

        unit.AllowableBeforeLimits = total;
        unit.TentativePeaseReduction = pease;
        unit.AllowableItemized = Min(Positive(total - pease - topBracketReduction), law.ItemizedCap[unit.FilingStatus]);
    }

    private static double Trimmed(double amount, double haircut, double cap) => Min(Cut(amount, haircut), cap);
}
