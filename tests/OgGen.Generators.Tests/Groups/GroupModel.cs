using OgGen.Generators.Tests.Kernels;

namespace OgGen.Generators.Tests.Groups;

public enum Part
{
    Adult = 1,
    Child,
    Lodger,
}

public delegate void HomeRule(in Knobs knobs, Home home);

[Entity("families.json", Row = "Family")]
[MemberOf(typeof(Homes))]
public sealed partial class Families;

/// <summary>Groups that cut across families.</summary>
[Entity("clubs.json", Row = "Club")]
[MemberOf(typeof(Homes))]
public sealed partial class Clubs;

[Entity("samples.json", Row = "Person")]
[MemberOf(typeof(Families), Roles = typeof(Part))]
[MemberOf(typeof(Clubs))]
public sealed partial class People;

[Entity("homes.json", Row = "Home")]
public sealed partial class Homes
{
    /// <summary>Homes of a few random shapes, some with empty groups, with every entity's rows shuffled.</summary>
    /// <param name="count">The number of homes.</param>
    /// <param name="shapes">How many shapes they are drawn from.</param>
    /// <param name="seed">Decides everything.</param>
    /// <param name="awkward">Whether to include values at which arithmetic has special cases.</param>
    /// <param name="largest">The number of people in the first home, if it is to be unlike the others.</param>
    public static Homes Draw(int count, int shapes, int seed, bool awkward = true, int? largest = null)
    {
        var random = new Random(seed);
        var (familyHome, clubHome, people) =
            (new List<int>(), new List<int>(), new List<(double At, int Family, int Club, Part Part)>());
        for (var home = 0; home < count; home++)
        {
            var shape = new Random((seed * 1000) + random.Next(shapes));
            var size = home == 0 && largest is { } given ? given : shape.Next(12) == 0 ? 0 : shape.Next(1, 7);
            var (families, clubs, at) = (shape.Next(1, 3 + (size / 3)), shape.Next(1, 3), random.NextDouble());
            for (var person = 0; person < size; person++, at += random.NextDouble())
            {
                people.Add(
                    (at, familyHome.Count + shape.Next(families), clubHome.Count + shape.Next(clubs), (Part)shape.Next(1, 4)));
            }

            familyHome.AddRange(Enumerable.Repeat(home, families));
            clubHome.AddRange(Enumerable.Repeat(home, clubs));
        }

        people.Sort();
        var homes = new Homes(
            count,
            clubHome: [.. clubHome],
            familyHome: [.. familyHome],
            personFamily: [.. people.Select(person => person.Family)],
            personFamilyRole: [.. people.Select(person => person.Part)],
            personClub: [.. people.Select(person => person.Club)]);
        foreach (var set in homes.Sets)
        {
            var samples = Samples.Draw(set.Count, random.Next(), awkward);
            foreach (var column in set.Schema.Columns)
            {
                var like = samples.Schema.Find(column.Name) ?? samples.Schema.Columns.Where(other => other.Type == column.Type)
                    .ElementAt(column.Index % 2);
                set.Write(column, 0, samples.Read(like));
            }
        }

        return homes;
    }
}
