namespace OgGen.Tests.Insight;

public sealed class GoalTests
{
    [Fact]
    public void A_line_takes_three_trials()
    {
        GoalResult found = new Goal(Target: 100, Tolerance: 0.01) { Min = 0, Max = 1 }.Seek(start: 0.2, rate => 250 * rate);

        Assert.Equal((GoalStatus.Reached, 0.4, 3), (found.Status, found.Best.Value, found.Trials.Count));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(184_500)]
    [InlineData(9e99)]
    public void A_curve_that_flattens_is_solved_in_a_range_without_limit(double start)
    {
        var found = new Goal(0.9, 1e-6) { Min = 0 }.Seek(start, cap => 1 - Math.Exp(-cap / 200_000));
        Assert.Equal(GoalStatus.Reached, found.Status);
        Assert.Equal(200_000 * Math.Log(10), found.Best.Value, tolerance: 3);
        Assert.InRange(found.Trials.Count, 1, 25);
    }

    [Fact]
    public void A_jump_over_the_target_gives_its_nearer_side()
    {
        var found = new Goal(1030, 0.01) { Min = 0 }.Seek(10, x => x + (x > 1000 ? 40 : 0));
        Assert.Equal(GoalStatus.Jump, found.Status);
        Assert.Equal(1040, found.Best.Outcome, tolerance: 0.01);
    }

    [Fact]
    public void A_whole_number_stays_whole() =>
        Assert.Equal(new(7, 49), new Goal(52, 0.01) { Min = 0, Max = 100, IsWhole = true }.Seek(18, x => x * x).Best);

    [Fact]
    public void A_target_beyond_what_is_allowed_gives_both_ends()
    {
        var found = new Goal(500, 0.01) { IsAllowed = x => x is >= 20 and <= 300 }.Seek(100, x => x);
        Assert.Equal((GoalStatus.OutOfReach, 20, 300), (found.Status, found.Trials.Min(trial => trial.Value), found.Best.Value));
        Assert.Equal(300, found.Trials.Max(trial => trial.Value));
    }

    [Fact]
    public void A_target_between_two_low_ends_is_found() =>
        Assert.Equal(
            GoalStatus.Reached,
            new Goal(0.1, 1e-9) { Min = 0, Max = 1 }.Seek(0, x => Math.Max(0, 0.2 - Math.Abs(x - 0.6))).Status);
}
