using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Payments from the government: a basic income and the benefit programs.</summary>
public static partial class Transfers
{
    /// <summary>A payment per person by age, of which a share stays out of AGI. Current law has none.</summary>
    [CalcFunction]
    public static void BasicIncome(in Law law, ref TaxUnit unit)
    {
        unit.BasicIncome = law.BasicIncomeUnder18 * unit.PeopleUnder18
            + law.BasicIncome18To20 * unit.People18To20
            + law.BasicIncomeFrom21 * unit.PeopleFrom21;
        unit.TaxableBasicIncome = Cut(unit.BasicIncome, law.BasicIncomeExcludedShare);
        unit.NontaxableBasicIncome = unit.BasicIncome - unit.TaxableBasicIncome;
    }

    /// <summary>What the benefits that are not repealed cost the government, and what they are worth to the unit.</summary>
    [CalcFunction]
    public static void Benefits(in Law law, in ConsumptionValues consumption, ref TaxUnit unit)
    {
        var paid = unit;
        DropRepealed(law, ref paid);
        unit.SocialSecurityPaid = paid.SocialSecurityBenefits;
        unit.UnemploymentPaid = paid.UnemploymentBenefits;

        var cash = paid.SocialSecurityBenefits + paid.UnemploymentBenefits + paid.SsiBenefits + unit.BasicIncome;
        unit.BenefitCost = cash + paid.HousingAid + paid.SnapBenefits + paid.TanfBenefits + paid.VeteransBenefits
            + paid.WicBenefits + paid.MedicareBenefits + paid.MedicaidBenefits + paid.OtherBenefits;
        unit.BenefitValue = cash
            + consumption.HousingAidValue * paid.HousingAid
            + consumption.SnapValue * paid.SnapBenefits
            + consumption.TanfValue * paid.TanfBenefits
            + consumption.VeteransBenefitsValue * paid.VeteransBenefits
            + consumption.WicValue * paid.WicBenefits
            + consumption.MedicareValue * paid.MedicareBenefits
            + consumption.MedicaidValue * paid.MedicaidBenefits
            + consumption.OtherBenefitsValue * paid.OtherBenefits;
    }

    /// <summary>
    /// Zeroes the inputs that hold repealed benefits. Use it on a copy: the data must keep them for other years.
    /// </summary>
    [CalcFunction]
    public static void DropRepealed(in Law law, ref TaxUnit unit)
    {
        unit.SocialSecurityBenefits = law.RepealsSocialSecurity ? 0 : unit.SocialSecurityBenefits;
        unit.UnemploymentBenefits = law.RepealsUnemploymentBenefits ? 0 : unit.UnemploymentBenefits;
        unit.SsiBenefits = law.RepealsSsi ? 0 : unit.SsiBenefits;
        unit.HousingAid = law.RepealsHousingAid ? 0 : unit.HousingAid;
        unit.SnapBenefits = law.RepealsSnap ? 0 : unit.SnapBenefits;
        unit.TanfBenefits = law.RepealsTanf ? 0 : unit.TanfBenefits;
        unit.VeteransBenefits = law.RepealsVeteransBenefits ? 0 : unit.VeteransBenefits;
        unit.WicBenefits = law.RepealsWic ? 0 : unit.WicBenefits;
        unit.MedicareBenefits = law.RepealsMedicare ? 0 : unit.MedicareBenefits;
        unit.MedicaidBenefits = law.RepealsMedicaid ? 0 : unit.MedicaidBenefits;
        unit.OtherBenefits = law.RepealsOtherBenefits ? 0 : unit.OtherBenefits;
    }

    internal static bool RepealsAny(in Law law) =>
        law.RepealsSocialSecurity || law.RepealsUnemploymentBenefits || law.RepealsSsi || law.RepealsHousingAid
        || law.RepealsSnap || law.RepealsTanf || law.RepealsVeteransBenefits || law.RepealsWic
        || law.RepealsMedicare || law.RepealsMedicaid || law.RepealsOtherBenefits;
}
