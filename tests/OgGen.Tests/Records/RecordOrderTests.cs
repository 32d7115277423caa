using static OgGen.Tests.Records.Households.Columns;

namespace OgGen.Tests.Records;

public sealed partial class RecordOrderTests
{
    private const int Count = 5003;

    private static readonly RecordOrder Shuffled =
        RecordOrder.ByKey([.. Enumerable.Range(0, Count).Select(row => -(row * 7919L % 1013))]);

    private static IEnumerable<double> Rows => Enumerable.Range(0, Count).Select(row => (double)row);

    [Fact]
    public void Rows_with_equal_keys_keep_their_order()
    {
        var order = RecordOrder.ByKey([5, 1, 5, 1, 0]);

        Assert.Equal([4, 1, 3, 0, 2], order.Rows.ToArray());
        Assert.Equal([3, 1, 4, 2, 0], order.Positions.ToArray());
        Assert.Throws<ArgumentException>(() => new RecordOrder([0, 0]));
    }

    [Fact]
    public void Arranged_records_are_read_and_written_by_row()
    {
        var households = Arranged();

        ApplyHalve(households);

        Assert.Equal(Households.Numbered(Count)[77] with { Tax = 38.5 }, households[77]);
        Assert.All([1, 2, 3, 4], _ => Assert.Equal(Rows.Select(row => row / 2), households.Read(Tax)));

        households.Income[9] = 100;
        households.Write(Tax, 0, [1]);
        ApplyHalve(households);

        Assert.Equal(Rows.Select(row => row == 9 ? 50 : row / 2), households.Tax.ToArray());
    }

    [Fact]
    public void A_copy_by_row_does_not_outlive_a_change()
    {
        var households = Arranged();
        Assert.Equal(4, households.Income[4]);

        households.ForEachTileAsStored(tile =>
        {
            tile[Income].Fill(-3);
            tile.Store(Income, households);
        });

        Assert.Equal(-3, households.Income[4]);
    }

    [Fact]
    public void Tiles_are_consecutive_rows_unless_they_are_asked_for_as_stored()
    {
        var (households, byRow, asStored) = (Arranged(), new double[Count], new double[Count]);

        households.ForEachTile(tile => tile[Income].CopyTo(byRow.AsSpan(tile.Start)));
        households.ForEachTileAsStored(tile =>
        {
            Assert.Equal(Shuffled.Rows[tile.Start], tile[Income][0]);
            tile.Scatter(tile[Income], asStored);
        });

        Assert.Equal(Rows, byRow);
        Assert.Equal(Rows, asStored);
    }

    [Fact]
    public void Sources_by_row_and_by_position_follow_the_row()
    {
        var households = Arranged();
        households.Attach(Income, new Counting());
        households.Attach(Weight, Shuffled.Column(new Counting()));

        ApplyHalve(households);

        Assert.Equal(Rows.Select(row => row / 2), households.Read(Tax));
        Assert.Equal(Shuffled.Positions[12], households[12].Weight);
        Assert.Equal(Shuffled.Positions.ToArray().Select(position => (double)position), households.Read(Weight));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1234)]
    [InlineData(Count - 2)]
    public void The_earliest_refused_row_is_named(int first)
    {
        var households = Households.Numbered(Count);
        households.Income.AsSpan()[first..].Fill(-1);
        households.Arrange(Shuffled);

        Assert.Equal(first, Assert.Throws<RecordException>(() => ApplyHalve(households)).Index);
    }

    [Fact]
    public void An_order_by_shape_puts_zeros_together_and_changes_no_result()
    {
        var (records, kernel) = (Households.Numbered(Count), BindHalve());
        records.Write(Income, 0, [.. Rows.Select(row => row % 3 == 0 ? row : 0)]);

        records.Arrange(RecordOrder.ByShape(records, kernel));

        kernel.Run(records);
        var empty = records.SumAsStored(1, (tile, sums) => sums[0] += tile.Values(Income).ContainsAnyExcept(0) ? 0 : tile.Count);
        Assert.InRange(empty[0], (Count * 2 / 3) - (2 * Tile.Capacity), Count);
        Assert.Equal(Rows.Select(row => row % 3 == 0 ? row / 2 : 0), records.Read(Tax));
    }

    private static Households Arranged()
    {
        var households = Households.Numbered(Count);
        households.Arrange(Shuffled);
        return households;
    }

    [CalcFunction]
    private static void Halve(ref Household household) =>
        household.Tax = household.Income >= 0 ? household.Income / 2 : throw new InputException("The income is negative.");

    private sealed class Counting : ColumnSource
    {
        public override void Read(int start, Span<double> destination)
        {
            foreach (ref var value in destination)
            {
                value = start++;
            }
        }
    }
}
