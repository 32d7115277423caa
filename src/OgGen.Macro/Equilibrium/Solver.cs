namespace OgGen.Macro;

/// <summary>Finds an economy's steady states by damped Newton steps on all its equations at once. It is for one thread.</summary>
internal sealed class Solver : INonlinearSystem
{
    /// <summary>
    /// Below this error the slopes hardly change, so the last ones serve for as long as they make quick progress.
    /// </summary>
    private const double NearlyLinear = 1e-4;

    private const int MostSteps = 100;
    private const int MostStepsFromNearby = 20;

    private readonly Economy economy;
    private readonly Newton newton;
    private readonly IncomeGuard guard;
    private ImmutableArray<double> discounts;

    public Solver(Economy economy)
    {
        (this.economy, Unknowns) = (economy, new(economy));
        System = new(economy, Unknowns);
        (newton, guard, discounts) = (new(this, mostHalvings: 25), new(economy, Unknowns), economy.AnnualDiscountFactors);
    }

    public Unknowns Unknowns { get; }

    /// <summary>The equations, which stand at the solution after a success.</summary>
    public EquationSystem System { get; }

    /// <summary>Told the largest error before each step.</summary>
    public IProgress<SolverStep>? Progress { get; init; }

    /// <summary>Why the last solve failed.</summary>
    public string Failure { get; private set; } = "";

    /// <summary>Whether the last solve ended at a root of the equations, valid or not.</summary>
    public bool IsAtRoot { get; private set; }

    public Guess Guess => new(Unknowns, System.Point);

    /// <summary>The markets at the point last evaluated.</summary>
    public Markets Markets { get; private set; } = null!;

    double[] INonlinearSystem.Point => System.Point;

    double[] INonlinearSystem.Errors => System.Errors;

    /// <summary>The markets at the valid steady state for some discount factors, or null if none is found.</summary>
    /// <param name="discountFactors">Each group's annual discount factor.</param>
    /// <param name="nearby">A point to try first.</param>
    /// <param name="cancellation">Stops the search between two steps.</param>
    public Markets? Solve(ImmutableArray<double> discountFactors, double[]? nearby, CancellationToken cancellation)
    {
        discounts = discountFactors;
        nearby?.CopyTo(System.Point, 0);
        var converged = nearby is not null && Converge(heldCapital: null, MostStepsFromNearby, cancellation);

        string? fault = null;
        for (var turn = 0; !converged && turn < ColdStart.InTurn.Length; turn++)
        {
            var start = ColdStart.InTurn[turn];
            Place(start);
            converged = newton.Converge(start.LongestMove, MostSteps, Progress, cancellation);
            fault = converged ? null : fault ?? DescribeWorstError();
        }

        fault ??= FindFault();
        (Failure, IsAtRoot) = (fault ?? "", converged);
        return fault is null ? Markets : null;
    }

    /// <summary>Another economy's solution as a point of this one, or null if their sizes differ.</summary>
    public double[]? Adopt(Guess guess)
    {
        Place(ColdStart.InTurn[0]);
        return Unknowns.TryCopyFrom(guess.Unknowns, guess.Point, System.Point) ? [.. System.Point] : null;
    }

    /// <summary>Moves to a rough guess.</summary>
    public void Place(ColdStart start) => start.Place(economy, Unknowns, System, discounts);

    /// <summary>Why the root at which the solver stands is no equilibrium, or null if it is one.</summary>
    public string? FindFault()
    {
        // RC_SS is absolute, so in an economy of large numbers the last digits count.
        if (Markets.IsOffByRounding)
        {
            newton.Polish();
        }

        return Markets.FindFault();
    }

    /// <summary>Whether a root, valid or not, is reached from the current point.</summary>
    /// <param name="heldCapital">See <see cref="Unknowns.HeldCapital"/>.</param>
    /// <param name="mostSteps">When to give up.</param>
    /// <param name="cancellation">Stops the search between two steps.</param>
    public bool Converge(double? heldCapital, int mostSteps, CancellationToken cancellation)
    {
        Unknowns.HeldCapital = heldCapital;
        var converged = newton.Converge(ColdStart.InTurn[0].LongestMove, mostSteps, Progress, cancellation);
        Unknowns.HeldCapital = null;
        return converged;
    }

    void INonlinearSystem.Evaluate() => Markets = System.Evaluate(discounts);

    void INonlinearSystem.FindStep(double[] step, double error, double errorBefore)
    {
        if (!(error < NearlyLinear && error < errorBefore / 100))
        {
            System.Linearize();
        }

        System.NewtonStep(step);
        guard.Watch(System.Setting.Prices, System.Point, step);
    }

    void INonlinearSystem.Bend(double length) => guard.Bend(System.Point, length);

    private string DescribeWorstError()
    {
        var fault = newton.DescribeWorstError(Unknowns.DescribeEquation);

        // These two end most searches that fail.
        var (households, yield) = (System.Households.Values, System.Setting.Prices.Return.Value);
        var topRate = households.Rows().Max(one => one.PayrollTaxRate + one.LaborTaxCompliance * one.LaborRate);
        return topRate >= 0.95 ? $"{fault}. A marginal tax rate on work is then {(100 * topRate).Show(3)}%, so work does not pay"
            : yield < 1e-3 ? $"{fault}. The return on savings is then {yield.Show(2)}, and tax functions fail at negative incomes"
            : fault;
    }
}

/// <summary>The state of a search for a steady state or a transition path.</summary>
/// <param name="Steps">The Newton steps taken from the current start.</param>
/// <param name="LargestError">The largest relative error of any equation.</param>
public readonly record struct SolverStep(int Steps, double LargestError);
