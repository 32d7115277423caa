using OgGen;

namespace UnitedKingdom;

public static partial class TaxesAndBenefits
{
    // The modified OECD scale, on which a couple without children is 1.
    private const double FirstAdult = 0.67, OtherFrom14 = 0.33, Under14 = 0.2;

    [CalcFunction(Model = true)]
    public static void Year(in Law law, Household home)
    {
        foreach (var family in home.Families)
        {
            foreach (var person in family.People)
            {
                IncomeTax.Allowance(law, person);
                IncomeTax.Bands(law, person);
                NationalInsurance.Employee(law, person);
            }

            IncomeTax.MarriageAllowance(law, family);
            foreach (var person in family.People)
            {
                IncomeTax.Due(person);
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
        var people = home.People;
        var taxes = people.Sum(person => person.IncomeTax + person.NationalInsurance + person.ChildBenefitCharge);
        home.Size = people.Count;
        home.EquivalenceScale = FirstAdult - OtherFrom14 + people.Sum(person => person.Age < 14 ? Under14 : OtherFrom14);
        home.GrossIncome = people.Sum(person => person.Earnings + person.PensionIncome);
        home.Revenue = taxes - home.Families.Sum(family => family.ChildBenefit + family.UniversalCredit);
        home.DisposableIncome = home.GrossIncome - home.Revenue;
    }
}
