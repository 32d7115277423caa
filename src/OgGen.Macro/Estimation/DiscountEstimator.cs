namespace OgGen.Macro;

/// <summary>
/// Chooses the annual discount factors that make a model's wealth as unequal as the data's: the simulated method of moments.
/// </summary>
public sealed class DiscountEstimator
{
    /// <summary>An objective so low that no restart could matter.</summary>
    private const double PerfectFit = 1e-12;

    /// <summary>The share of the objective that a round of restarts must gain to earn another.</summary>
    private const double WorthwhileGain = 1e-4;

    private readonly OgModel model;
    private readonly MomentTargets targets;
    private readonly EstimationOptions options;
    private readonly ImmutableArray<double> start;

    /// <summary>Checks the inputs against each other.</summary>
    /// <exception cref="InputException">They do not fit.</exception>
    public DiscountEstimator(OgModel model, MomentTargets targets, EstimationOptions? options = null)
    {
        (this.model, this.targets, this.options) = (model, targets, options ??= new());
        var groups = model.Economy.Groups;
        Check.That(
            targets.Moments.Length == groups + WealthMoments.Summaries,
            $"data_moments must have {groups + WealthMoments.Summaries} values: a share for each of the model's {groups} "
            + $"groups (lambdas), the Gini coefficient and the variance of logs. It has {targets.Moments.Length}.");
        Check.Fraction(options.DifferenceStep, "The step of the differences");
        options.Bounds.RequireGroups(groups);
        start = [.. options.Start ?? model.Economy.AnnualDiscountFactors.Select(options.Bounds.Clamp)];
        options.Bounds.Require(start, groups, "The start");
        _ = (targets.Weights(options.Weighting), targets.Weights(FinalWeighting));
    }

    private Weighting FinalWeighting => options.TwoStep ? Weighting.Optimal : options.Weighting;

    /// <summary>Searches for the best fit. The same inputs always give the same result.</summary>
    /// <exception cref="NoSteadyStateException">The start has no steady state.</exception>
    public async Task<DiscountEstimate> EstimateAsync(CancellationToken cancellation = default)
    {
        var function = new MomentFunction(model.Economy, cancellation);
        function.Require(start, "At the start of the search, the model");
        var search = new Search(options, cancellation);
        var best =
            await search.MinimizeAsync(new(model, targets, options.Weighting, options.Bounds), start).ConfigureAwait(false);
        ImmutableArray<double>? firstStep = options.TwoStep ? best.DiscountFactors : null;
        if (options.TwoStep)
        {
            best = await search.MinimizeAsync(new(model, targets, FinalWeighting, options.Bounds), best.DiscountFactors)
                .ConfigureAwait(false);
        }

        var inference = Infer(function, best.DiscountFactors);
        var steadyState = model.WithDiscountFactors(best.DiscountFactors).SolveSteadyState(cancellation: cancellation);
        return new(steadyState, targets, FinalWeighting, inference)
        {
            FirstStep = firstStep,
            Converged = best.Converged,
            SteadyStates = search.SteadyStates + function.Solves + 1,
        };
    }

    /// <summary>The standard errors and the test of fit that given discount factors would have as the estimate.</summary>
    public Inference InferAt(IReadOnlyList<double> discountFactors, CancellationToken cancellation = default)
    {
        options.Bounds.Require(discountFactors, start.Length, "beta_annual");
        return Infer(new(model.Economy, cancellation), [.. discountFactors]);
    }

    private Inference Infer(MomentFunction function, ImmutableArray<double> discountFactors)
    {
        var trial = function.Require(discountFactors, "At these discount factors, the model");
        var jacobian = function.Differences(trial, options.Bounds, options.DifferenceStep);
        return new(discountFactors, trial.Moments, jacobian, targets, FinalWeighting, options.Bounds);
    }

    /// <summary>
    /// A poor fit has several local minima, so descents are restarted with one factor at a time moved far away.
    /// </summary>
    private sealed class Search(EstimationOptions options, CancellationToken cancellation)
    {
        private readonly IDescentRunner runner = options.Runner ?? new LocalRunner();
        private int descents;

        public int SteadyStates { get; private set; }

        public async Task<DescentResult> MinimizeAsync(DescentProblem problem, ImmutableArray<double> start)
        {
            var best = await BestAsync(problem, [start], incumbent: null).ConfigureAwait(false);
            for (var before = double.PositiveInfinity; best.Objective >= PerfectFit
                && best.Objective < before * (1 - WorthwhileGain);)
            {
                before = best.Objective;
                best = await BestAsync(problem, Restarts(best.DiscountFactors), best).ConfigureAwait(false);
            }

            return best;
        }

        private IEnumerable<ImmutableArray<double>> Restarts(ImmutableArray<double> factors) =>
            from j in Enumerable.Range(0, factors.Length)
            let low = options.Bounds.Low(j)
            let high = options.Bounds.High(j)
            from value in new[] { low, high, (low + high) / 2 }
            where Math.Abs(value - factors[j]) > DiscountBounds.Nearness
            select factors.SetItem(j, value);

        // Results are taken in the order of their starts, so ties do not depend on which descent ends first.
        private async Task<DescentResult> BestAsync(
            DescentProblem problem, IEnumerable<ImmutableArray<double>> starts, DescentResult? incumbent)
        {
            foreach (var descent in starts.Select(start => runner.RunAsync(problem, start, cancellation)).ToArray())
            {
                var result = await descent.ConfigureAwait(false);
                SteadyStates += result.SteadyStates;
                incumbent = incumbent is null || result.Objective < incumbent.Objective ? result : incumbent;
                options.Progress?.Report(new(++descents, incumbent.Objective));
            }

            return incumbent!;
        }
    }

    private sealed class LocalRunner : IDescentRunner
    {
        // The pool would answer long tasks with ever more threads.
        private readonly TaskScheduler cores =
            new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;

        public Task<DescentResult> RunAsync(
            DescentProblem problem, ImmutableArray<double> start, CancellationToken cancellation) =>
            Task.Factory.StartNew(() => problem.Descend(start, cancellation), cancellation,
                TaskCreationOptions.RunContinuationsAsynchronously, cores);
    }
}
