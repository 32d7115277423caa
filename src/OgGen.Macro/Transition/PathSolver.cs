namespace OgGen.Macro;

/// <summary>Finds a transition by damped Newton steps on all its equations at once.</summary>
internal static class PathSolver
{
    private const double LongestMove = 2;
    private const int MostSteps = 30;
    private const int MostHalvings = 8;

    /// <summary>The equations at a valid path.</summary>
    /// <exception cref="NoTransitionException">None is found.</exception>
    public static PathSystem Solve(
        Timeline timeline, TransitionPath? baseline, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        var system = new PathSystem(timeline, cancellation);
        var newton = new Newton(system, MostHalvings);
        Place(timeline, baseline, system.Point);
        var faults = new PathFaults(timeline, system);
        var fault = newton.Converge(LongestMove, MostSteps, progress, cancellation)
            ? faults.OfSolution()
            : faults.OfSearch(newton);
        return fault is null ? system : throw new NoTransitionException(baseline is null ? "The model" : "The reform", fault);
    }

    /// <summary>Starts at the steady state, or at the baseline's path bent over a lifetime towards that steady state.</summary>
    private static void Place(Timeline timeline, TransitionPath? baseline, double[] point)
    {
        var (unknowns, end) = (timeline.Unknowns, new double[timeline.Unknowns.Count]);
        unknowns.TryCopyFrom(timeline.End.Guess.Unknowns, timeline.End.Guess.Point, end);
        if (unknowns.DebtRatio is { } debt)
        {
            end[debt] = timeline.Run.Values.DebtRatio;
        }

        double[] shift = [.. end];
        if (baseline is not null)
        {
            unknowns.TryCopyFrom(baseline.SteadyState.Guess.Unknowns, baseline.SteadyState.Guess.Point, shift);
        }

        Columnwise.AddMultiple(end, -1, shift, shift);
        for (var t = 0; t < timeline.Economies.Length; t++)
        {
            var period = point.AsSpan(t * unknowns.Count, unknowns.Count);
            end.CopyTo(period);
            if (baseline is { Timeline.Unknowns: var other })
            {
                unknowns.TryCopyFrom(other, baseline.Point.AsSpan(t * other.Count), period);
                Columnwise.AddMultiple(period, Math.Min(1, (double)t / timeline.Run.Ages), shift, period);
            }
        }
    }
}
