namespace OgGen.Macro;

/// <summary>Finds an economy's steady states by damped Newton steps on all its equations at once. It is for one thread.</summary>
internal sealed class Solver
{
    private const double Tolerance = 1e-11;

    /// <summary>The errors that are accepted if rounding keeps them above <see cref="Tolerance"/>.</summary>
    private const double RoundingTolerance = 1e-9;

    /// <summary>
    /// Below this error the slopes hardly change, so the last ones serve for as long as they make quick progress.
    /// </summary>
    private const double NearlyLinear = 1e-4;

    private const int MostSteps = 100;
    private const int MostStepsFromNearby = 20;
    private const int MostHalvings = 25;

    private readonly Economy economy;
    private readonly double[] origin;
    private readonly double[] step;

    public Solver(Economy economy)
    {
        (this.economy, Unknowns) = (economy, new(economy));
        (System, origin, step) = (new(economy, Unknowns), new double[Unknowns.Count], new double[Unknowns.Count]);
    }

    public Unknowns Unknowns { get; }

    /// <summary>The equations, which stand at the solution after a success.</summary>
    public EquationSystem System { get; }

    /// <summary>Told the largest error before each step.</summary>
    public IProgress<SolverStep>? Progress { get; init; }

    /// <summary>Why the last solve failed.</summary>
    public string Failure { get; private set; } = "";

    /// <summary>The markets at the valid steady state for some discount factors, or null if none is found.</summary>
    /// <param name="discountFactors">Each group's annual discount factor.</param>
    /// <param name="nearby">A point to try first.</param>
    /// <param name="cancellation">Stops the search between two steps.</param>
    public Markets? Solve(ImmutableArray<double> discountFactors, double[]? nearby, CancellationToken cancellation)
    {
        Markets? markets = null;
        if (nearby is not null)
        {
            nearby.CopyTo(System.Point, 0);
            markets = Converge(discountFactors, ColdStart.InTurn[0].LongestMove, MostStepsFromNearby, cancellation);
        }

        string? fault = null;
        for (var turn = 0; markets is null && turn < ColdStart.InTurn.Length; turn++)
        {
            var start = ColdStart.InTurn[turn];
            start.Place(economy, Unknowns, System, discountFactors);
            markets = Converge(discountFactors, start.LongestMove, MostSteps, cancellation);
            fault = markets is null ? fault ?? DescribeWorstError() : null;
        }

        fault ??= markets!.FindFault();
        Failure = fault ?? "";
        return fault is null ? markets : null;
    }

    private static double Norm(double[] errors)
    {
        var squares = 0.0;
        foreach (var error in errors)
        {
            squares += error * error;
        }

        return Math.Sqrt(squares);
    }

    private Markets? Converge(
        ImmutableArray<double> discountFactors, double longestMove, int mostSteps, CancellationToken cancellation)
    {
        var markets = System.Evaluate(discountFactors);
        var before = double.NaN;
        for (var steps = 0; markets is not null; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            var error = Arrays.LargestSize(System.Errors);
            Progress?.Report(new(steps, error));
            if (error < Tolerance || (error < RoundingTolerance && error > before / 2))
            {
                return markets;
            }

            if (steps == mostSteps || !double.IsFinite(error))
            {
                break;
            }

            if (!(error < NearlyLinear && error < before / 100))
            {
                System.Linearize();
            }

            System.NewtonStep(step);
            (markets, before) = (Advance(discountFactors, longestMove), error);
        }

        return null;
    }

    /// <summary>
    /// Takes as much of the step as leaves the errors finite and less than doubled. Without any, it stays and gives null.
    /// </summary>
    private Markets? Advance(ImmutableArray<double> discountFactors, double longestMove)
    {
        var (point, limit) = (System.Point, 2 * Norm(System.Errors));
        var length = Math.Min(1, longestMove / Arrays.LargestSize(step));
        point.CopyTo(origin, 0);
        for (var halvings = 0; halvings <= MostHalvings && length > 0; halvings++, length /= 2)
        {
            for (var i = 0; i < point.Length; i++)
            {
                point[i] = origin[i] + length * step[i];
            }

            var markets = System.Evaluate(discountFactors);
            if (Norm(System.Errors) <= limit)
            {
                return markets;
            }
        }

        origin.CopyTo(point, 0);
        System.Evaluate(discountFactors);
        return null;
    }

    private string DescribeWorstError()
    {
        var (worst, error) =
            System.Errors.Index().MaxBy(pair => double.IsNaN(pair.Item) ? double.PositiveInfinity : Math.Abs(pair.Item));
        var fault = double.IsFinite(error)
            ? $"the search did not converge, and {Unknowns.DescribeEquation(worst)} is still off by {error.Show(3)}, "
                + "relative to its size"
            : $"{Unknowns.DescribeEquation(worst)} has no finite value";

        // These two end most searches that fail.
        var (households, yield) = (System.Households.Values, System.Setting.Prices.Return.Value);
        var topRate = Enumerable.Range(0, households.Count).Select(h => households[h])
            .Max(one => one.PayrollTaxRate + one.LaborTaxCompliance * one.LaborRate);
        return topRate >= 0.95 ? $"{fault}. A marginal tax rate on work is then {(100 * topRate).Show(3)}%, so work does not pay"
            : yield < 1e-3 ? $"{fault}. The return on savings is then {yield.Show(2)}, and tax functions fail at negative incomes"
            : fault;
    }
}

/// <summary>The state of a search for a steady state.</summary>
/// <param name="Steps">The Newton steps taken from the current start.</param>
/// <param name="LargestError">The largest relative error of any equation.</param>
public readonly record struct SolverStep(int Steps, double LargestError);
