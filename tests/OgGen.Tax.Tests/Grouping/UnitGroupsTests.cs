namespace OgGen.Tax.Tests;

public class UnitGroupsTests
{
    [Fact]
    public void A_unit_on_an_edge_goes_up_and_ties_keep_their_order() =>
        Assert.Equal(
            [1, 2, 3, 4, 5, 6, 7, 8, 9, 9], Of(UnitGroups.Quantiles(new double[10], [.. Enumerable.Repeat(1.0, 10)], 10), 10));

    [Fact]
    public void Detailed_deciles_are_cut_by_running_weight()
    {
        var groups = UnitGroups.DetailedDeciles([-5, -1, 0, 0, 10, 20, 30, 40, 50, 60], [1, 1, 2, 2, 3, 21, 30, 27, 10, 3]);

        Assert.Equal([0, 1, 1, 2, 2, 5, 8, 10, 12, 13], Of(groups, 10));
        Assert.Equal(["80-90", "90-95", "95-99", "Top 1%"], groups.Labels.Skip(10));
    }

    [Fact]
    public void A_bin_has_its_lower_edge_and_not_its_upper()
    {
        var groups = UnitGroups.Bins([-1, 0, 9.99, 10, 20], [0, 10, 20]);

        Assert.Equal([-1, 0, 0, 1, -1], Of(groups, 5));
        Assert.Equal([5, 4], groups.Sum([1, 2, 3, 4, 5]));
    }

    [Fact]
    public void No_weight_gives_empty_totals_but_a_negative_total_is_refused()
    {
        Assert.Equal(new double[10], UnitGroups.Quantiles([1, 2], [0, 0], 10).Sum([1, 2], [0, 0]));
        Assert.Contains(
            "s006",
            Assert.Throws<InputException>(() => UnitGroups.Quantiles([1, 2], [1, -2], 10)).Message,
            StringComparison.Ordinal);
    }

    private static IEnumerable<int> Of(UnitGroups groups, int units) => Enumerable.Range(0, units).Select(groups.GroupOf);
}
