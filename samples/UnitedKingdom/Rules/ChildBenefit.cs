using OgGen;

namespace UnitedKingdom;

public static partial class ChildBenefit
{
    private const int Weeks = 52;

    [CalcFunction]
    public static void Award(in Law law, Family family)
    {
        var weekly = 0.0;
        for (var place = 1; place <= family.PeopleWith(Role.Child).Count; place++)
        {
            weekly += law.ChildBenefitRates.AmountAt(place);
        }

        family.ChildBenefit = Weeks * weekly;
    }

    /// <summary>
    /// Income Tax (Earnings and Pensions) Act 2003, section 681C. The benefit, the percentage and the charge are rounded down.
    /// </summary>
    [CalcFunction]
    public static void Charge(in Law law, Family family)
    {
        foreach (var person in family.People)
        {
            person.ChildBenefitCharge = 0;
        }

        var adults = family.PeopleWith(Role.Adult);
        if (adults.Count > 0 && family.ChildBenefit > 0)
        {
            var payer = adults.MaxBy(adult => adult.NetIncome);
            var percent = Whole.Down(Math.Clamp((payer.NetIncome - law.ChargeThreshold) / law.ChargeStep, 0, 100));
            payer.ChildBenefitCharge = Whole.Down(Whole.Down(family.ChildBenefit) * percent / 100);
        }
    }
}
