using OgGen.Benchmarks.Workloads;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of what the models build on derivatives, in a warm process.</summary>
internal static class ModelTargets
{
    public static void Warm(Scoreboard board)
    {
        var (rates, economy) = (new Derivatives(), new Equilibrium());
        board.Time(
            "Exact marginal rates on wages, warm", Timing.Best(() => rates.Exact()), KernelTargets.ByWidth(1.0 / 30, 1.0 / 55));
        board.Time("OG-USA's steady state from a cold guess, warm", Timing.Best(() => economy.Solve()), 1.0 / 25);
    }
}
