using OgGen.Macro;

namespace OgGen.Benchmarks.Workloads;

/// <summary>OG-USA's steady state, with no starting guess.</summary>
public class Equilibrium
{
    private readonly OgModel model = OgModel.OgUsa;

    [Benchmark]
    public SteadyState Solve() => model.SolveSteadyState();
}
