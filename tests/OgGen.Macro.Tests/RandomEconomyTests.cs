namespace OgGen.Macro.Tests;

/// <summary>The steady state's solver on random economies, many of them extreme.</summary>
public sealed class RandomEconomyTests
{
    private const int Draws = 60;

    /// <summary>The causes that leave an economy without a steady state. A search that merely failed is not among them.</summary>
    private const string Causes = "tax function has no value|without bound|K_d|supply less capital|At world_int_rate_annual";

    [Fact]
    public void Each_is_solved_or_refused_with_its_cause()
    {
        var solved = 0;
        Assert.All(Enumerable.Range(0, Draws), seed =>
        {
            if (Record.Exception(() => Check(Draw(seed).SolveSteadyState())) is { } refusal)
            {
                Assert.Matches(Causes, Assert.IsAssignableFrom<InputException>(refusal).Message);
            }
            else
            {
                solved++;
            }
        });
        Assert.Equal(52, solved);
    }

    [Theory]
    [InlineData(59)]
    [InlineData(119)]
    [InlineData(276)]
    [InlineData(565)]
    [InlineData(669)]
    [InlineData(797)]
    [InlineData(855)]
    public void Those_that_Newtons_method_misses_from_every_rough_guess_are_solved(int seed)
    {
        var model = Draw(seed);
        Assert.Null(new Solver(model.Economy).Solve(model.Economy.AnnualDiscountFactors, nearby: null, CancellationToken.None));
        Check(model.SolveSteadyState());
    }

    [Fact]
    public void The_old_may_work_just_enough_to_offset_a_negative_return()
    {
        var solved = Draw(757).SolveSteadyState();
        Check(solved);
        Assert.InRange(solved.Households.Income.PointwiseDivide(solved.Households.LaborIncome).Enumerate().Min(), 1e-12, 1e-3);
    }

    private static OgModel Draw(int seed) => Models.Small.With(new RandomEconomy(seed).Draw());

    /// <summary>The resource constraint is none of the equations that are solved, and holds only if they all do.</summary>
    private static void Check(SteadyState solved) =>
        Assert.All(solved.Aggregates.ResourceErrors, error => Assert.Equal(0, error, 1e-8));
}
