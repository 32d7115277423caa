using OgGen.Generators.Tests.Kernels;

namespace OgGen.Generators.Tests.Groups;

public sealed partial class Person
{
    public bool IsEarner => X > 0;
}

/// <summary>Rules as a modeller writes them.</summary>
public static partial class GroupRules
{
    [CalcFunction]
    public static void Tax(in Knobs knobs, Person person) => person.U = person.IsEarner ? knobs.Rate * person.X : 0;

    [CalcFunction]
    public static void Benefit(double limit, Family family)
    {
        family.Award = Math.Max(limit * family.People.Count + family.Home.Rent - family.People.Sum(p => p.X - p.U), 0);
        foreach (var child in family.PeopleWith(Part.Child))
        {
            child.N = family.PeopleWith(Part.Child).Rank(child, p => p.I);
        }
    }

    [CalcFunction]
    public static void Share(Person person, Family family) => person.V = family.Award / family.People.Count;

    [CalcFunction(Derivatives = true, Dependencies = true)]
    public static void Model(in Knobs knobs, Home home)
    {
        foreach (var person in home.People)
        {
            Tax(knobs, person);
        }

        foreach (var family in home.Families)
        {
            Benefit(knobs.Limit, family);
        }

        home.Pot = 0;
        foreach (var person in home.People)
        {
            Share(person, person.Family);
            home.Pot += person.X - person.U + person.V;
        }

        foreach (var club in home.Clubs)
        {
            if (club.People.Count > 0)
            {
                club.Fee = club.People.MaxBy(p => p.X).U;
            }
        }
    }

    [CalcFunction]
    [ReplaceRule(typeof(GroupRules), nameof(Tax), nameof(TaxWithSurcharge))]
    public static void Variant(in Knobs knobs, Home home) => Model(knobs, home);

    [CalcFunction]
    public static void Refusing(in Knobs knobs, Home home)
    {
        foreach (var person in home.People)
        {
            person.X += knobs.Limit;
        }

        foreach (var person in home.People)
        {
            if (person.X > 100)
            {
                throw new InputException($"Earnings of {person.X} are too high.");
            }
        }
    }

    [CalcFunction]
    public static void EachInTurn(in Knobs knobs, Home home)
    {
        for (var i = 0; i < home.People.Count;)
        {
            home.People[i++].U += knobs.Rate;
        }
    }

    [CalcFunction]
    public static void SecondPerson(in Knobs knobs, Home home) => home.Pot = knobs.Rate * home.People[1].X;

    [CalcFunction]
    public static void LastEarner(in Knobs knobs, Home home)
    {
        Person? found = null;
        foreach (var person in home.People)
        {
            found = (person.IsEarner ? person : null) ?? found;
        }

        if (found is not null || knobs.IsOn)
        {
            found!.Family.Award = found.Club.People.Sum(p => p.Y) + (found is { Flag: true } ? 1 : 0);
        }
    }

    private static void TaxWithSurcharge(in Knobs knobs, Person person)
    {
        Tax(knobs, person);
        person.U += person.Home.Rooms;
    }
}
