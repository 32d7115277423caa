namespace OgGen.Generators.Tests.Groups;

public sealed class GroupingTests
{
    private static readonly Entity HomeEntity = Homes.Entities.Entities[0];

    [Fact]
    public void Every_row_leads_to_the_groups_and_members_that_were_given()
    {
        var homes = Homes.Draw(400, 30, seed: 5, largest: 60);
        var (grouping, people) = (homes.Grouping, Enumerable.Range(0, homes.People.Count).ToList());
        homes.People.Write(People.Columns.N, 0, [.. people.Select(row => (double)row)]);
        var (familyOf, clubOf, homeOf) = (GroupsOf(homes.Families), GroupsOf(homes.Clubs), GroupsOf(homes));
        var roles = grouping.RolesOf(homes.People.Entity.Memberships[0]).ToArray();

        Assert.All(people, row =>
        {
            var person = homes.People[row];
            Assert.Equal((row, (Part)roles[row]), (person.N, person.FamilyRole));
            Assert.True(person.Family == homes.Families[familyOf[row]] && person.Club == homes.Clubs[clubOf[row]]);
            Assert.True(person.Home == homes[homeOf[row]] && person.Home != homes[(homeOf[row] + 1) % homes.Count]);
            Assert.Equal(people.Where(other => homeOf[other] == homeOf[row]), person.Home.People.Select(other => other.N));
            Assert.Equal(people.Where(other => clubOf[other] == clubOf[row]), person.Club.People.Select(other => other.N));
            Assert.Equal(
                people.Where(other => familyOf[other] == familyOf[row] && roles[other] == roles[row]),
                person.Family.PeopleWith(person.FamilyRole).Select(other => other.N));
        });

        int[] GroupsOf(EntitySet group) => grouping.GroupsOf(homes.People.Entity, group.Entity).ToArray();
    }

    [Fact]
    public void Members_tiles_are_row_for_row_beside_their_homes()
    {
        var homes = Homes.Draw(3000, 12, seed: 2);
        var (homeOf, seen) = (homes.Grouping.GroupsOf(homes.People.Entity, HomeEntity).ToArray(), new int[homes.People.Count]);

        homes.ForEachTileAsStored(tile =>
        {
            foreach (var people in tile.Members(homes.People.Entity))
            {
                for (var i = 0; i < tile.Count; i++)
                {
                    seen[people.RowOf(i)] += homeOf[people.RowOf(i)] == tile.RowOf(i) ? 1 : 100;
                }
            }
        });

        Assert.All(seen, times => Assert.Equal(1, times));
    }

    [Fact]
    public void A_copy_has_members_of_its_own()
    {
        var homes = Homes.Draw(10, 3, seed: 1, awkward: false);
        var (copy, before) = (homes.Clone(), homes.People[0].X);

        copy.People[0].X = 99;
        homes.People.Y[0] = 98;

        Assert.Equal((before, 99), (homes.People[0].X, copy.People.X[0]));
        Assert.NotEqual(98, copy.People[0].Y);
        Assert.Equal(98, homes.People[0].Y);
    }

    [Theory]
    [InlineData(
        new[] { 0, 2 }, new[] { 0, 1 }, 1, "The person at index 1 is in the family at index 2, but the number of families is 2.")]
    [InlineData(new[] { 0, 1 }, new[] { 0 }, 1, "There are 2 people, but clubs for 1. Give one for each.")]
    [InlineData(new[] { 0, 1 }, new[] { 0, 1 }, 4,
        "The person at index 1 has the role 4 in its family, which is none of adult, child, lodger.")]
    [InlineData(new[] { 0, 1 }, new[] { 0, 0 }, 1, "The person at index 1 would be in two homes, \"2\" and, by its club, \"1\".")]
    public void Links_that_cannot_be_are_refused(int[] families, int[] clubs, int role, string message)
    {
        var error =
            Assert.ThrowsAny<InputException>(() => new Homes(2, [0, 1], [0, 1], families, [Part.Adult, (Part)role], clubs));

        Assert.StartsWith(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_past_the_limit_is_refused()
    {
        var together = new int[EntityGrouping.MostMembers + 1];

        var error = Assert.ThrowsAny<InputException>(
            () => new Homes(1, [0], [0], together, Array.ConvertAll(together, _ => Part.Adult), together));

        Assert.Contains("more than 5000 people", error.Message, StringComparison.Ordinal);
    }
}
