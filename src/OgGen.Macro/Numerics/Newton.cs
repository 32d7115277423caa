namespace OgGen.Macro;

/// <summary>As many equations as unknowns, whose errors are relative and whose unknowns are of like size.</summary>
internal interface INonlinearSystem
{
    double[] Point { get; }

    double[] Errors { get; }

    /// <summary>Finds the errors at the point.</summary>
    void Evaluate();

    /// <summary>Writes the step that would cancel the errors last evaluated, if the equations were linear.</summary>
    /// <param name="step">Where to write it.</param>
    /// <param name="error">The largest error.</param>
    /// <param name="errorBefore">The largest before the last step, or NaN at the start.</param>
    void FindStep(double[] step, double error, double errorBefore);

    /// <summary>Amends the point after a part of that step has been added to it.</summary>
    void Bend(double length)
    {
    }
}

/// <summary>Newton's method, with steps that are shortened until they do not lead astray.</summary>
internal sealed class Newton(INonlinearSystem system, int mostHalvings)
{
    private const double Tolerance = 1e-11;

    /// <summary>The errors that are accepted if rounding keeps them above <see cref="Tolerance"/>.</summary>
    private const double RoundingTolerance = 1e-9;

    private readonly double[] origin = new double[system.Point.Length];
    private readonly double[] step = new double[system.Point.Length];

    /// <summary>Whether to give up, after some steps in a row that did not bring the errors a tenth below their least.</summary>
    public Func<int, bool> GivesUpAfter { get; init; } = _ => false;

    /// <summary>Moves the system from its point to a root, if it can. Either way it stays evaluated where it ends.</summary>
    /// <param name="longestMove">How far any unknown may move in one step.</param>
    /// <param name="mostSteps">When to give up.</param>
    /// <param name="progress">Told the largest error before each step.</param>
    /// <param name="cancellation">Stops the search between two steps.</param>
    public bool Converge(double longestMove, int mostSteps, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        system.Evaluate();
        var (before, least, leastAt) = (double.NaN, double.PositiveInfinity, 0);
        for (var steps = 0; ; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            var error = Arrays.LargestSize(system.Errors);
            progress?.Report(new(steps, error));
            if (error < Tolerance || (error < RoundingTolerance && error > before / 2))
            {
                return true;
            }

            (least, leastAt) = error < 0.9 * least ? (error, steps) : (least, leastAt);
            if (steps == mostSteps || GivesUpAfter(steps - leastAt) || !double.IsFinite(error))
            {
                return false;
            }

            system.FindStep(step, error, before);
            before = error;
            if (!Advance(longestMove))
            {
                return false;
            }
        }
    }

    /// <summary>Takes one more step from a root, which leaves only the errors of rounding.</summary>
    public void Polish()
    {
        system.FindStep(step, Arrays.LargestSize(system.Errors), errorBefore: double.NaN);
        Advance(longestMove: 1);
    }

    /// <summary>Names the equation that is furthest from holding.</summary>
    public string DescribeWorstError(Func<int, string> describeEquation)
    {
        var worst = Arrays.PlaceOfLargest(system.Errors);
        return double.IsFinite(system.Errors[worst])
            ? $"the search did not converge, and {describeEquation(worst)} is still off by {system.Errors[worst].Show(3)}, "
                + "relative to its size"
            : $"{describeEquation(worst)} has no finite value";
    }

    /// <summary>Takes as much of the step as leaves the errors finite and less than doubled. Without any, it stays.</summary>
    private bool Advance(double longestMove)
    {
        var (point, limit) = (system.Point, 2 * Columnwise.Norm(system.Errors));
        var length = Math.Min(1, longestMove / Arrays.LargestSize(step));
        point.CopyTo(origin, 0);
        for (var halvings = 0; halvings <= mostHalvings && length > 0; halvings++, length /= 2)
        {
            Columnwise.AddMultiple(origin, length, step, point);
            system.Bend(length);
            system.Evaluate();
            if (Columnwise.Norm(system.Errors) <= limit)
            {
                return true;
            }
        }

        origin.CopyTo(point, 0);
        system.Evaluate();
        return false;
    }
}
