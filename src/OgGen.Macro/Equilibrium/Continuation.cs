namespace OgGen.Macro;

/// <summary>
/// Reaches a steady state from that of a milder economy, by changing the parameters a little at a time. If the steady state is
/// lost on the way, how it is lost says why there is none.
/// </summary>
/// <param name="target">The parameters to reach.</param>
/// <param name="baseline">The baseline, in a reform.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class Continuation(OgValues target, SteadyState? baseline, CancellationToken cancellation)
{
    // In parts of the whole way.
    private const double FirstStride = 0.1;
    private const double ShortestStride = 1e-4;

    private const int MostStrides = 150;
    private const int MostSteps = 12;

    /// <summary>The growth of wealth along the way that is taken to have no bound.</summary>
    private const double Boundless = 20;

    /// <summary>Why the steady state was lost, or null if not even the mild economy has one.</summary>
    public string? Failure { get; private set; }

    /// <summary>The unknowns at a root of the target's equations, or null.</summary>
    public Guess? Follow()
    {
        if (SolveAt(0, from: null) is not { } first)
        {
            return null;
        }

        var (last, way, stride) = (first, 0.0, FirstStride);
        for (var i = 0; i < MostStrides && stride > ShortestStride && way < 1; i++)
        {
            var further = Math.Min(1, way + stride);
            (last, way, stride) = SolveAt(further, last) is { } next ? (next, further, 1.5 * stride) : (last, way, stride / 3);
        }

        var (growth, economy) = ((last.Markets.Totals.Savings / first.Markets.Totals.Savings).Value, last.Markets.Economy);
        var lost = $"a milder economy has one, but it is lost {(100 * way).Show(3)}% of the way from there to this one, with "
            + $"{growth.Show(2)} times the wealth and a return on savings of {last.Markets.Prices.Return.Value.Show(2)}";
        Failure = IncomeGuard.DescribeLimit(last.System.Households.Values, economy) is { } limit ? $"{lost}. {limit}"
            : growth > Boundless
                ? $"{lost}. Wealth grows without bound: lower "
                    + $"{(economy.Industries.Any(industry => industry.Elasticity > 1) ? "epsilon, Z, " : "")}beta_annual or chi_b"
            : lost;
        return way == 1 ? last.Guess : null;
    }

    private Solver? SolveAt(double way, Solver? from)
    {
        Economy economy;
        try
        {
            economy = new(Blend(way), baseline);
        }
        catch (InputException)
        {
            // Two valid economies may have invalid ones between them, which a longer stride can pass.
            return null;
        }

        var solver = new Solver(economy);
        var converged = from is null
            ? solver.Solve(economy.AnnualDiscountFactors, nearby: null, cancellation) is not null
            : solver.Adopt(from.Guess) is not null && solver.Converge(heldCapital: null, MostSteps, cancellation);
        return converged ? solver : null;
    }

    /// <summary>
    /// The mild economy is closed and has no debt, pensions or purchases; its households and firms are like those of the shipped
    /// calibrations. It keeps a trace of whatever has unknowns of its own.
    /// </summary>
    private OgValues Blend(double way)
    {
        double Number(double mild, double value) => way == 1 ? value : double.Lerp(mild, value, way);
        ImmutableArray<double> List(ImmutableArray<double> values, Func<double, double> mild) =>
            [.. values.Select(value => Number(mild(value), value))];

        var blend = target;
        blend.AnnualDiscountFactors = List(target.AnnualDiscountFactors, _ => 0.96);
        blend.BequestMotive = [.. target.BequestMotive.Select(value => Math.Pow(value, way) * Math.Pow(2, 1 - way))];
        blend.MinimumConsumption = List(target.MinimumConsumption, _ => 0);
        blend.Productivity = [.. target.Productivity.Select(row => List(row, _ => 1))];
        blend.CapitalShares = List(target.CapitalShares, _ => 0.35);
        blend.PublicCapitalShares = List(target.PublicCapitalShares, share => share / 10);
        blend.SubstitutionElasticities = List(target.SubstitutionElasticities, elasticity => Math.Clamp(elasticity, 0.95, 1.05));
        blend.AnnualDepreciation = Number(0.05, target.AnnualDepreciation);
        blend.CapitalOpenness = List(target.CapitalOpenness, _ => 0);
        blend.DebtRatio = Number(0, target.DebtRatio);
        blend.PurchasesRatio = List(target.PurchasesRatio, _ => 0);
        blend.BasicIncomeLimit = Number(0, target.BasicIncomeLimit);
        blend.WealthTaxTopRate = List(target.WealthTaxTopRate, _ => 0);
        blend.PensionMultiple = [.. target.PensionMultiple.Select(row => List(row, _ => 0))];
        blend.AccountContributionRate = Number(target.AccountContributionRate / 50, target.AccountContributionRate);
        return blend;
    }
}
