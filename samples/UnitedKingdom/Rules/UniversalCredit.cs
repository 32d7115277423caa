using OgGen;

namespace UnitedKingdom;

/// <summary>The Universal Credit Regulations 2013, for a year of twelve equal months.</summary>
public static partial class UniversalCredit
{
    private const int Months = 12;

    [CalcFunction]
    public static void StandardAllowance(in Law law, Family family)
    {
        var adults = family.PeopleWith(Role.Adult);
        var oldest = adults.Max(adult => adult.Age);
        var monthly = adults.Count > 1 ? law.CoupleAllowance.AmountAt(oldest) : law.SingleAllowance.AmountAt(oldest);
        family.StandardAllowance = Months * monthly;
    }

    /// <summary>The limit takes children from the eldest down. It does not touch the additions for disability.</summary>
    [CalcFunction]
    public static void ChildElements(in Law law, Family family)
    {
        var children = family.PeopleWith(Role.Child);
        var earlier = children.CountOf(child => child.BornBeforeApril2017);
        var counted = Math.Max(Math.Min(children.Count, law.ChildLimit), earlier);
        var monthly = (counted * law.ChildElement) + (earlier > 0 ? law.FirstChildElement - law.ChildElement : 0);
        foreach (var child in children)
        {
            monthly += child.Disability switch
            {
                Disability.Lower => law.DisabledChildLower,
                Disability.Higher => law.DisabledChildHigher,
                _ => 0,
            };
        }

        family.ChildElements = Months * monthly;
    }

    /// <summary>
    /// One adult cannot bring both elements, so the health element goes to one who is no carer if there is one.
    /// </summary>
    [CalcFunction]
    public static void HealthAndCarerElements(in Law law, Family family)
    {
        var adults = family.PeopleWith(Role.Adult);
        var health = adults.Any(adult => adult.CannotWork && !adult.IsCarer) ? law.HealthElement
            : adults.Any(adult => adult.CannotWork) ? Math.Max(law.HealthElement - law.CarerElement, 0)
            : 0;
        family.HealthAndCarerElements = Months * (health + (law.CarerElement * adults.CountOf(adult => adult.IsCarer)));
    }

    /// <summary>Someone must be in work, and a partner who is not must be unable to look after the children.</summary>
    [CalcFunction]
    public static void ChildcareElement(in Law law, Family family)
    {
        var adults = family.PeopleWith(Role.Adult);
        var qualifies = adults.Any(adult => adult.Earnings > 0)
            && adults.All(adult => adult.Earnings > 0 || adult.CannotWork || adult.IsCarer);
        var cap = Months * law.ChildcareCap.AmountAt(family.PeopleWith(Role.Child).Count);
        family.ChildcareElement = qualifies ? Math.Min(law.ChildcareShare * family.Childcare, cap) : 0;
    }

    /// <summary>
    /// Regulation 22. Where a person also has a pension, their tax is shared between it and their pay in proportion.
    /// </summary>
    [CalcFunction]
    public static void EarnedIncome(in Law law, Family family)
    {
        var adults = family.PeopleWith(Role.Adult);
        var net = 0.0;
        foreach (var adult in adults)
        {
            var pay = Math.Max(adult.Earnings - adult.PensionContributions, 0);
            var tax = adult.PensionIncome > 0 ? adult.IncomeTax * pay / adult.NetIncome : adult.IncomeTax;
            net += Math.Max(pay - tax - adult.NationalInsurance, 0);
        }

        var hasAllowance = family.PeopleWith(Role.Child).Count > 0 || adults.Any(adult => adult.CannotWork);
        var allowance = !hasAllowance ? 0 : family.Rent > 0 ? law.WorkAllowanceRenting : law.WorkAllowance;
        family.NetEarnings = net;
        family.EarningsDeduction = law.Taper * Math.Max(net - (Months * allowance), 0);
    }

    /// <summary>Pensions count in full, and savings by the income that they are assumed to yield.</summary>
    [CalcFunction]
    public static void UnearnedIncome(in Law law, Family family)
    {
        var steps = Whole.Up(Math.Max(family.Savings - law.SavingsDisregard, 0) / law.SavingsStep);
        var pensions = family.PeopleWith(Role.Adult).Sum(adult => adult.PensionIncome);
        family.UnearnedDeduction = pensions + (Months * steps * law.SavingsYield);
    }

    [CalcFunction]
    public static void Award(in Law law, Family family)
    {
        StandardAllowance(law, family);
        ChildElements(law, family);
        HealthAndCarerElements(law, family);
        ChildcareElement(law, family);
        EarnedIncome(law, family);
        UnearnedIncome(law, family);
        family.MaximumCredit = family.StandardAllowance + family.ChildElements + family.HealthAndCarerElements
            + family.ChildcareElement + family.Rent;

        var pensionAge = law.StatePensionAge;
        var isEligible = family.PeopleWith(Role.Adult).Any(adult => adult.Age < pensionAge) && family.Savings <= law.SavingsLimit;
        family.UniversalCredit = isEligible && !family.ForgoesCredit
            ? Math.Max(family.MaximumCredit - family.EarningsDeduction - family.UnearnedDeduction, 0)
            : 0;
    }
}
