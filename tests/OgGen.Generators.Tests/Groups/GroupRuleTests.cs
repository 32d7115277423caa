using OgGen.Generators.Tests.Kernels;

namespace OgGen.Generators.Tests.Groups;

public sealed class GroupRuleTests
{
    public static TheoryData<KernelPath> Paths { get; } = [.. Agreement.Paths];

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_model_mixes_levels_and_gives_results_by_row(KernelPath path)
    {
        var homes = Worked();

        GroupRules.ApplyModel(Knobs.Usual with { Rate = 0.25, Limit = 30 }, homes, new() { Path = path });

        Assert.Equal([10, 5, 0, 0, 25], homes.People.U.ToArray());
        Assert.Equal([70, 15, 0], homes.Families.Award.ToArray());
        Assert.Equal([0, 0, 1, 0, 0], homes.People.N.ToArray());
        Assert.Equal([30, 175], homes.Pot.ToArray());
        Assert.Equal([5, 25, 0], homes.Clubs.Fee.ToArray());
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_rule_on_members_runs_for_each_of_them(KernelPath path)
    {
        var (homes, options) = (Worked(), new RunOptions { Path = path });

        GroupRules.ApplyBenefit(Knobs.Usual with { Limit = 30 }, homes, options);
        GroupRules.ApplyShare(homes, options);

        Assert.Equal([20, 10, 20, 20, 0], homes.People.V.ToArray());
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_replaced_rule_runs_wherever_the_model_calls_it(KernelPath path)
    {
        var homes = Worked();
        homes[1].Rooms = 2;

        GroupRules.ApplyVariant(Knobs.Usual with { Rate = 0.25 }, homes, new() { Path = path });

        Assert.Equal([12, 5, 2, 2, 27], homes.People.U.ToArray());
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_home_has_a_marginal_rate_on_one_members_earnings(KernelPath path)
    {
        var homes = Worked();
        var slopes = new Homes(homes.Grouping);
        slopes.People[4].X = 1;
        slopes.People[1].X = 1;

        GroupRules.BindModelDerivative(Knobs.Usual with { Rate = 0.25, Limit = 30 }).Run(homes, slopes, new() { Path = path });

        Assert.Equal([0, 0.75], slopes.Pot.ToArray());
        Assert.Equal([0, -0.75, 0], slopes.Families.Award.ToArray());
    }

    [Fact]
    public void Dependencies_cross_entities()
    {
        var graph = GroupRules.DescribeModel();

        var award = graph.Find(Families.Columns.Award)!;

        Assert.Equal(["GroupRules.Benefit"], award.Rules);
        Assert.Equal([Homes.Columns.Rent, People.Columns.X, People.Columns.U], award.Columns);
        Assert.Equal(["Limit"], award.Parameters);
        Assert.Equal([Families.Columns.Award], graph.Find(People.Columns.V)!.Columns);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_refusal_names_the_home_and_sees_inputs_that_were_changed_once(KernelPath path)
    {
        var refusal = Assert.Throws<RecordException>(
            () => GroupRules.ApplyRefusing(Knobs.Usual with { Limit = 3 }, Worked(), new() { Path = path }));

        Assert.Equal("The home at index 1: Earnings of 103 are too high.", refusal.Message);
    }

    [Theory]
    [InlineData(nameof(GroupRules.Model), true)]
    [InlineData(nameof(GroupRules.EachInTurn), true)]
    [InlineData(nameof(GroupRules.SecondPerson), false)]
    [InlineData(nameof(GroupRules.LastEarner), false)]
    public void A_home_of_five_hundred_among_small_ones_is_right(string rule, bool isAnswered) =>
        Assert.Equal(
            isAnswered, new GroupAgreement(typeof(GroupRules), rule).Check(Knobs.Usual, Homes.Draw(300, 40, 7, largest: 500)));

    [Fact]
    public void A_row_that_differs_by_home_leads_to_its_own_groups() =>
        Assert.True(
            new GroupAgreement(typeof(GroupRules), nameof(GroupRules.LastEarner)).Check(Knobs.Unusual, Homes.Draw(300, 5, 3)));

    [Fact]
    public void Results_are_streamed_from_any_position() =>
        Assert.True(
            new GroupAgreement(typeof(GroupRules), nameof(GroupRules.Model)).Check(Knobs.Usual, Homes.Draw(15_000, 9, 1)));

    [Fact]
    public void What_cannot_be_vectorised_runs_one_home_at_a_time()
    {
        var rules = GroupAgreement.Compile("""
            #pragma warning disable OG3010
            [CalcFunction] public static void Median(in Knobs k, Home home) => home.Pot =
                System.Linq.Enumerable.ElementAt(System.Linq.Enumerable.OrderBy(home.People, p => p.X), home.People.Count / 2).X;
            """);
        var homes = Worked();

        new GroupAgreement(rules, "Median").Bind(Knobs.Usual).Run(homes);

        Assert.Equal([20, 40], homes.Pot.ToArray());
    }

    [Fact]
    public void Another_project_fuses_and_replaces_the_rules()
    {
        var rules = GroupAgreement.Compile("""
            [CalcFunction] public static void Again(in Knobs k, Home home) => GroupRules.Model(k, home);
            [CalcFunction, ReplaceRule(typeof(GroupRules), "Tax", "Flat")]
            public static void Other(in Knobs k, Home home) => Again(k, home);
            static void Flat(Person person) => person.U = 1;
            """);
        var (again, homes) = (new GroupAgreement(rules, "Again"), Worked());

        again.Bind(Knobs.Usual, "Other").Run(homes);

        Assert.True(again.Check(Knobs.Usual, Homes.Draw(50, 5, 2)));
        Assert.Equal([1, 1, 1, 1, 1], homes.People.U.ToArray());
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_pass_by_row_says_what_to_use_instead(KernelPath path)
    {
        var kernel = GroupRules.BindModel(Knobs.Usual);

        var error = Assert.Throws<InvalidOperationException>(() => Worked().ForEachTile(kernel.Run, new() { Path = path }));

        Assert.Contains("ForEachTileAsStored", error.Message, StringComparison.Ordinal);
    }

    // The second home has a parent with two children, and a lodger who is in the parent's club.
    private static Homes Worked()
    {
        var homes = new Homes(
            2,
            clubHome: [0, 1, 1],
            familyHome: [1, 0, 1],
            personFamily: [0, 1, 0, 0, 2],
            personFamilyRole: [Part.Adult, Part.Adult, Part.Child, Part.Child, Part.Lodger],
            personClub: [1, 0, 2, 2, 1]);
        homes.People.Write(People.Columns.X, 0, [40, 20, 0, 0, 100]);
        homes.People.Write(People.Columns.I, 0, [35, 50, 4, 9, 22]);
        homes.Rent[1] = 10;
        return homes;
    }
}
