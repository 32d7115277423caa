namespace OgGen.Analysis.Tests.Groups;

public enum Role
{
    Adult,
    Child,
}

[Parameters("family-law.json", Values = "FamilyLaw")]
public sealed partial class FamilyPolicy;

[Entity("homes.json", Row = "Home")]
public sealed partial class Homes;

[Entity("families.json", Row = "Family")]
[MemberOf(typeof(Homes))]
public sealed partial class Families;

[Entity("people.json", Row = "Person")]
[MemberOf(typeof(Families), Roles = typeof(Role), RoleColumn = "role")]
public sealed partial class People;

/// <summary>A model whose income and outcomes all belong to members, and which does not count its people.</summary>
public static partial class FamilyModel
{
    public static Model Model { get; } = new(DeclareYear())
    {
        Title = "Family benefit",
        Words = new("home", "homes"),
        Weight = Homes.Columns.Weight,
        Outcomes = [Outcome.Tax(People.Columns.Tax), Outcome.Benefit(Families.Columns.Benefit)],
        Income = People.Columns.Earnings,
        DisposableIncome = Homes.Columns.Net,
    };

    [CalcFunction(Model = true)]
    public static void Year(in FamilyLaw law, Home home)
    {
        foreach (var person in home.People)
        {
            person.Tax = person.Age >= 0 ? law.TaxRate * person.Earnings : throw new InputException("An age is negative.");
        }

        home.Net = 0;
        foreach (var family in home.Families)
        {
            var income = family.People.Sum(person => person.Earnings - person.Tax) + family.SavingsIncome;
            family.Benefit = Math.Max((law.PerChild * family.PeopleWith(Role.Child).Count) - (law.Taper * income), 0);
            home.Net += income + family.Benefit;
        }
    }
}
