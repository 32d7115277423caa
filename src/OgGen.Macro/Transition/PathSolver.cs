namespace OgGen.Macro;

/// <summary>Finds a transition by damped Newton steps on all its equations at once.</summary>
internal sealed class PathSolver
{
    private const double LongestMove = 2;
    private const double CautiousMove = 0.5;
    private const int MostSteps = 60;
    private const int MostStepsFromNearby = 10;
    private const int MostHalvings = 6;
    private const int Patience = 10;

    /// <summary>An error so large that, with runaway debt, it is quicker to start from an earlier closure rule.</summary>
    private const double FarOff = 20;

    private readonly Timeline timeline;
    private readonly IProgress<SolverStep>? progress;
    private readonly CancellationToken cancellation;
    private readonly PathSystem system;
    private readonly PathFaults faults;
    private readonly Newton newton;

    public PathSolver(Timeline timeline, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        (this.timeline, this.progress, this.cancellation) = (timeline, progress, cancellation);
        system = new(timeline, cancellation);
        faults = new(timeline, system);
        newton = new(system, MostHalvings)
        {
            GivesUpAfter = idleSteps => idleSteps > Patience
                || (faults.HasRunawayDebt && (idleSteps > 1 || Arrays.LargestSize(system.Errors) > FarOff)),
        };
    }

    /// <summary>The equations at a valid path.</summary>
    /// <exception cref="NoTransitionException">None is found.</exception>
    public PathSystem Solve(TransitionPath? baseline)
    {
        Place(baseline);
        var fault = newton.Converge(LongestMove, MostSteps, progress, cancellation) ? faults.OfSolution() : Postpone();
        return fault is null ? system : throw new NoTransitionException(baseline is null ? "The model" : "The reform", fault);
    }

    /// <summary>
    /// Searches again with a closure rule that starts at once, and then postpones the rule a little at a time. Debt that
    /// compounds unchecked is what defeats most searches.
    /// </summary>
    /// <returns>Why there is no valid path, or null if the equations now stand at one.</returns>
    private string? Postpone()
    {
        var (failure, target) = (faults.OfSearch(newton), system.SteeredFrom);
        var reached = system.SteeredFrom = timeline.Run.Values.BalancesBudget ? target : 1;
        Place(baseline: null);
        if (!newton.Converge(CautiousMove, MostSteps, progress, cancellation))
        {
            return failure;
        }

        var (last, explosion) = ((double[])system.Point.Clone(), faults.OfLaterRule());
        for (var (stride, failed) = (timeline.Run.Ages / 8 + 1, int.MaxValue); reached < target && stride > 0;)
        {
            system.SteeredFrom = Math.Min(reached + stride, target);
            if (newton.Converge(LongestMove, MostStepsFromNearby, progress, cancellation) && !faults.LacksCapital)
            {
                (reached, explosion) = (system.SteeredFrom, faults.OfLaterRule());
                system.Point.CopyTo(last, 0);
                stride = reached < failed ? Math.Min(2 * stride, Math.Max((failed - reached) / 2, 1)) : stride;
            }
            else
            {
                (stride, failed) = ((system.SteeredFrom - reached) / 2, system.SteeredFrom);
                last.CopyTo(system.Point, 0);
            }
        }

        return reached == target ? faults.OfSolution() : explosion ?? failure;
    }

    /// <summary>Starts at the steady state, or at the baseline's path bent over a lifetime towards that steady state.</summary>
    private void Place(TransitionPath? baseline)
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
            var period = system.Point.AsSpan(t * unknowns.Count, unknowns.Count);
            end.CopyTo(period);
            if (baseline is { Timeline.Unknowns: var other })
            {
                unknowns.TryCopyFrom(other, baseline.Point.AsSpan(t * other.Count), period);
                Columnwise.AddMultiple(period, Math.Min(1, (double)t / timeline.Run.Ages), shift, period);
            }
        }
    }
}
