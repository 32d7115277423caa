namespace OgGen.Data.Tests.Groups;

public enum FamilyRole
{
    Adult = 1,
    Child,
}

[Parameters("law.json", Values = "Law")]
public sealed partial class FamilyPolicy;

[Entity("households.json", Row = "Household")]
public sealed partial class Households;

[Entity("families.json", Row = "Family")]
[MemberOf(typeof(Households))]
public sealed partial class Families;

[Entity("tax-units.json", Row = "TaxUnit", IsKeyLocal = true)]
[MemberOf(typeof(Households))]
public sealed partial class TaxUnits;

[Entity("people.json", Row = "Person")]
[MemberOf(typeof(Families), Roles = typeof(FamilyRole), RoleColumn = "role")]
[MemberOf(typeof(TaxUnits))]
public sealed partial class People;

/// <summary>The examples of the manual's page on groups.</summary>
public static partial class FamilyRules
{
    [CalcFunction]
    public static void IncomeTax(in Law law, Person person) => person.Tax = law.TaxRate * person.Earnings;

    [CalcFunction]
    public static void Benefit(in Law law, Family family)
    {
        var income = 0.0;
        foreach (var person in family.People)
        {
            income += person.Earnings - person.Tax;
            person.Paid = 0;
        }

        family.Benefit = Math.Max(law.PerChild * family.PeopleWith(FamilyRole.Child).Count - law.Taper * income, 0);
        family.PeopleWith(FamilyRole.Adult).MinBy(adult => adult.Earnings).Paid = family.Benefit;
    }

    [CalcFunction(Derivatives = true)]
    public static void Model(in Law law, Household home)
    {
        foreach (var person in home.People)
        {
            IncomeTax(law, person);
        }

        foreach (var family in home.Families)
        {
            Benefit(law, family);
        }

        home.NetIncome = home.People.Sum(person => person.Earnings - person.Tax + person.Paid) - home.Rent;
    }
}
