using static OgGen.Tests.Records.Households.Columns;

namespace OgGen.Tests.Records;

public sealed class RecordSetTests
{
    [Fact]
    public void A_record_reads_back_as_it_was_set()
    {
        var household = new Household { Id = -7, Income = -0.0, IsOwner = true, Payday = DayOfWeek.Friday };

        var households = new Households(3) { [1] = household };

        Assert.Equal(household, households[1]);
        Assert.True(double.IsNegative(households.Income[1]));
        Assert.Equal(default, households[2]);
    }

    [Fact]
    public void A_copy_and_its_original_do_not_see_each_others_changes()
    {
        var original = Households.Numbered(3);
        var copy = original.Clone();

        copy.Write(Income, 0, [10]);
        original.Write(Income, 1, [20]);

        Assert.Equal([0, 20, 2], original.Read(Income));
        Assert.Equal([10, 1, 2], copy.Read(Income));
    }

    [Fact]
    public void A_column_of_another_kind_of_record_is_refused() =>
        Assert.Throws<ArgumentException>(
            () => new Households(1).Read(new Column(1, "income", "Income", ColumnType.Real, ColumnKind.Input)));

    [Fact]
    public void An_unknown_name_gets_the_nearest() =>
        Assert.Contains("\"income\"", Assert.Throws<InputException>(() => Schema["incme"]).Message, StringComparison.Ordinal);

    [Fact]
    public void Totals_do_not_depend_on_the_number_of_threads()
    {
        var households = Households.Numbered(50_001);

        var totals = Enumerable.Range(1, 4).Select(threads =>
            households.Sum(1, (tile, sums) => sums[0] += tile.Dot(Income, Weight), new() { MaxThreads = threads })[0]);

        var total = Assert.Single(totals.Distinct());
        Assert.Equal(Enumerable.Range(0, households.Count).Sum(i => i / (i + 1.0)), total, tolerance: 1e-7);
    }

    [Fact]
    public void A_tile_is_a_working_copy_until_it_is_stored()
    {
        var households = Households.Numbered(2);

        households.ForEachTile(tile =>
        {
            tile[Income].Fill(5);
            tile[Tax].Fill(6);
            tile.Store(Tax, households);
        });

        Assert.Equal([0, 1], households.Read(Income));
        Assert.Equal([6, 6], households.Read(Tax));
    }

    [Fact]
    public void A_reused_tile_shows_zeros_for_a_column_that_was_never_written()
    {
        var households = new Households(3 * Tile.Capacity);

        households.ForEachTile(tile =>
        {
            Assert.False(tile[Net].ContainsAnyExcept(0));
            tile[Net].Fill(1);
        });

        Assert.Equal(0, households.Read(Net).Sum());
    }

    [Fact]
    public void A_pass_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => new Households(10).ForEachTile(_ => { }, new() { CancellationToken = new(canceled: true) }));
}
