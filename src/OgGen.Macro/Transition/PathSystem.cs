using System.Collections.Concurrent;

namespace OgGen.Macro;

/// <summary>
/// All the equations of a transition. A Newton step eliminates the households, and solves for the aggregates of all periods by
/// GMRES. So the Jacobian, which ties every period to every other within a lifetime, is never formed.
/// </summary>
internal sealed class PathSystem : INonlinearSystem
{
    private const int MostProducts = 80;

    /// <summary>From below this error, one step nearly always ends the search.</summary>
    private const double AlmostThere = 1e-6;

    private readonly Timeline timeline;
    private readonly Unknowns unknowns;
    private readonly CancellationToken cancellation;
    private readonly CohortSystem cohorts;
    private readonly ConcurrentQueue<PeriodHouseholds> idle = [];
    private readonly GroupSums[,] slopes;
    private readonly Dual[] aggregateErrors;

    /// <summary>The inverse of the slopes that the economy's equations have in their own period's unknowns.</summary>
    private double[][]? withinPeriod;

    private bool expectsStep = true;
    private bool isLinearized;

    public PathSystem(Timeline timeline, CancellationToken cancellation)
    {
        var (periods, groups) = (timeline.Economies.Length, timeline.Run.Groups);
        (this.timeline, unknowns, this.cancellation, cohorts) = (timeline, timeline.Unknowns, cancellation, new(timeline));
        (Point, Errors) = (new double[periods * unknowns.Count], new double[periods * unknowns.Count]);
        (Sums, slopes) = (new GroupSums[periods + 1, groups], new GroupSums[periods + 1, groups]);
        aggregateErrors = new Dual[timeline.Length * unknowns.AggregateCount];
        SteeredFrom = PeriodMarkets.FirstSteered(timeline.Run);
        for (var h = 0; h < unknowns.Households; h++)
        {
            Sums[0, h / timeline.Run.Ages].Add(timeline.Before, h, 0, 0, timeline.InitialSavings[h], 0);
        }
    }

    /// <summary>The unknowns, period by period. From T on, the aggregates' are idle.</summary>
    public double[] Point { get; }

    public double[] Errors { get; }

    /// <summary>What the groups choose, by period from −1 and group.</summary>
    public GroupSums[,] Sums { get; }

    /// <summary>The first period in which the government steers its debt. A search may bring it forward for a while.</summary>
    public int SteeredFrom { get; set; }

    public PathSetting Setting { get; private set; } = null!;

    public PeriodMarkets[] Markets { get; private set; } = [];

    /// <summary>
    /// Finds the errors and, if a step from here is likely, the households' slopes while their values are in the cache. It is not
    /// likely once a step has had to be shortened.
    /// </summary>
    public void Evaluate()
    {
        (isLinearized, expectsStep) = (expectsStep, false);
        Setting = new(timeline, Point);
        Workers.For(PeriodHouseholds.Stretches(timeline), stretch =>
        {
            var households = idle.TryDequeue(out var unused) ? unused : new(timeline);
            foreach (var t in households.Visit(stretch, Point, Setting))
            {
                households.Errors.Budget.CopyTo(Errors, t * unknowns.Count + unknowns.Consumption);
                households.Errors.Work.CopyTo(Errors, t * unknowns.Count + unknowns.Work);
                households.Errors.Saving.CopyTo(Errors, t * unknowns.Count + unknowns.Savings);
                if (isLinearized)
                {
                    households.Linearize(Setting.Prices[t], cohorts.ReactionsOf(t));
                }

                for (var j = 0; j < timeline.Run.Groups; j++)
                {
                    Sums[t + 1, j] = households.Sum(j);
                }
            }

            idle.Enqueue(households);
        }, cancellation);

        Array.Clear(slopes);
        Markets = Setting.Settle(Sums, slopes, SteeredFrom, aggregateErrors);
        Spread([.. aggregateErrors.Select(error => error.Value)], Errors);
    }

    public void FindStep(double[] step, double error, double errorBefore)
    {
        if (!isLinearized)
        {
            expectsStep = true;
            Evaluate();
        }

        expectsStep = error > AlmostThere;
        withinPeriod = double.IsNaN(errorBefore) ? InvertWithinPeriod() : withinPeriod;
        var target = Follow(direction: null, corrects: true);
        for (var i = 0; i < target.Length; i++)
        {
            target[i] = -(aggregateErrors[i].Value + target[i]);
        }

        // A step leaves about the square of the error, so solving for it more closely than that would be wasted.
        var tolerance = Math.Max(Math.Min(0.01, error / 10) * Columnwise.Norm(target), 1e-12);
        var move = Precondition(Gmres.Solve(x => Follow(Precondition(x), corrects: false), target, tolerance, MostProducts));
        Follow(move, corrects: true, step);
        Spread(move, step);
    }

    /// <summary>How the aggregates' errors move with their unknowns, once households have answered.</summary>
    private double[] Follow(double[]? direction, bool corrects, double[]? step = null)
    {
        var moving = new PathSetting(timeline, Point, direction);
        Workers.For(timeline.Run.Groups, j => cohorts.Respond(j, moving, corrects, slopes, step), cancellation);
        moving.Settle(Sums, slopes, SteeredFrom, aggregateErrors);
        return [.. aggregateErrors.Select(error => error.Slope)];
    }

    private double[][] InvertWithinPeriod()
    {
        var (count, first) = (unknowns.EconomyCount, timeline.Length / 2 * unknowns.AggregateCount);
        return Matrix<double>.Build.DenseOfColumnArrays(Enumerable.Range(first, count).Select(place =>
        {
            var direction = new double[aggregateErrors.Length];
            direction[place] = 1;
            return Follow(direction, corrects: false)[first..(first + count)];
        })).Inverse().ToRowArrays();
    }

    /// <summary>The move that would give some errors if each period stood alone.</summary>
    private double[] Precondition(double[] errors)
    {
        var move = new double[errors.Length];
        for (var i = 0; i < move.Length; i++)
        {
            // A group's bequests enter their own equation with a slope of −1.
            var kind = i % unknowns.AggregateCount;
            move[i] = kind < unknowns.EconomyCount ? Columnwise.Dot(withinPeriod![kind], errors.AsSpan(i - kind)) : -errors[i];
        }

        return move;
    }

    /// <summary>Copies numbers for the aggregates alone to their places among all the unknowns.</summary>
    private void Spread(double[] aggregates, double[] all)
    {
        for (var t = 0; t < timeline.Length; t++)
        {
            Array.Copy(aggregates, t * unknowns.AggregateCount, all, t * unknowns.Count, unknowns.AggregateCount);
        }
    }
}
