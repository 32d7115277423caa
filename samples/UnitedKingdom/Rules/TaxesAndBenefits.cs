using OgGen;

namespace UnitedKingdom;

public static partial class TaxesAndBenefits
{
    // The modified OECD scale, on which a couple without children is 1.
    private const double FirstAdult = 0.67, OtherFrom14 = 0.33, Under14 = 0.2;

    [CalcFunction(Derivatives = true, Dependencies = true)]
    public static void Year(in Law law, Household home)
    {
        foreach (var family in home.Families)
        {
            foreach (var adult in family.PeopleWith(Role.Adult))
            {
                IncomeTax.Allowance(law, adult);
                IncomeTax.Bands(law, adult);
                NationalInsurance.Employee(law, adult);
            }

            IncomeTax.MarriageAllowance(law, family);
            foreach (var adult in family.PeopleWith(Role.Adult))
            {
                IncomeTax.Due(adult);
            }

            ChildBenefit.Award(law, family);
            ChildBenefit.Charge(law, family);
            UniversalCredit.Award(law, family);
        }

        Totals(home);
    }

    [CalcFunction]
    public static void Totals(Household home)
    {
        double income = 0, tax = 0, insurance = 0, charge = 0;
        foreach (var family in home.Families)
        {
            foreach (var adult in family.PeopleWith(Role.Adult))
            {
                income += adult.Earnings + adult.PensionIncome;
                tax += adult.IncomeTax;
                insurance += adult.NationalInsurance;
                charge += adult.ChildBenefitCharge;
            }
        }

        home.Size = home.People.Count;
        home.EquivalenceScale = FirstAdult - OtherFrom14 + home.People.Sum(person => person.Age < 14 ? Under14 : OtherFrom14);
        home.GrossIncome = income;
        home.TotalIncomeTax = tax;
        home.TotalNationalInsurance = insurance;
        home.TotalCharge = charge;
        home.TotalChildBenefit = home.Families.Sum(family => family.ChildBenefit);
        home.TotalUniversalCredit = home.Families.Sum(family => family.UniversalCredit);
        home.Revenue = home.TotalIncomeTax + home.TotalNationalInsurance + home.TotalCharge - home.TotalChildBenefit
            - home.TotalUniversalCredit;
        home.DisposableIncome = home.GrossIncome - home.Revenue;
    }
}
