namespace OgGen.Macro;

/// <summary>
/// Looks for a steady state that Newton's method misses. It holds capital per worker, and so the interest rate, where all other
/// equations can be solved, and follows their solution up and down until the supply of capital crosses the demand. If it never
/// does, that is why there is no steady state.
/// </summary>
internal sealed class CapitalScan(Economy economy, Solver solver, CancellationToken cancellation)
{
    // All in the logarithm of capital per worker.
    private const double FirstStride = 0.1;
    private const double LongestStride = 0.5;
    private const double ShortestStride = 1e-4;
    private const double Reach = 20;

    private const int MostStrides = 300;
    private const int MostSteps = 12;
    private const int MostStepsFromCold = 40;

    private readonly List<Stop> stops = [];
    private string? invalid;

    /// <summary>Why the scan found no steady state, or null if it cannot tell.</summary>
    public string? Failure => invalid ?? (stops.Count == 0 ? null : Explain());

    /// <summary>Whether a valid steady state is found, where the solver then stands.</summary>
    public bool Search()
    {
        foreach (var (level, wealth) in from wealth in (double[])[3, 30] from level in StartingLevels() select (level, wealth))
        {
            if (stops.Any(stop => Math.Abs(stop.Level - level) < LongestStride))
            {
                continue;
            }

            solver.Place(ColdStart.InTurn[0] with { CapitalLevel = level, YearsOfWealth = wealth });
            if (Hold(level, MostStepsFromCold) is { } start && (start.Excess > 0 ? 1 : -1) is var towards
                && (Follow(start, towards) || Follow(start, -towards)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The levels at which the return on savings is nearest to some rates, and others in case it cannot be.</summary>
    private IEnumerable<double> StartingLevels()
    {
        (double Level, double Return)[] grid = [.. Enumerable.Range(-60, 161).Select(tenths =>
        {
            solver.Place(ColdStart.InTurn[0] with { CapitalLevel = tenths / 10.0 });
            return (tenths / 10.0, solver.System.Setting.Prices.Return.Value);
        })];
        double Nearest(double rate) => grid.MinBy(one => Math.Abs(one.Return - economy.Run.Compound(rate))).Level;
        return ((double[])[0.04, 0.01, 0.002, 0.1, -0.01, 0.3]).Select(Nearest).Union([0, 2, 4, 7, -2]);
    }

    private bool Follow(Stop start, int direction)
    {
        var (from, stride) = (start, FirstStride);
        for (var i = 0; i < MostStrides && stride > ShortestStride && Math.Abs(from.Level - start.Level) < Reach; i++)
        {
            from.Point.CopyTo(solver.System.Point, 0);
            var next = Hold(from.Level + direction * stride, MostSteps);
            if (next is not null && next.Excess > 0 != from.Excess > 0)
            {
                if (!solver.Converge(heldCapital: null, MostSteps, cancellation))
                {
                    next = null;
                }
                else if (solver.FindFault() is { } fault)
                {
                    invalid ??= fault;
                }
                else
                {
                    return true;
                }
            }

            (from, stride) = next is null ? (from, stride / 3) : (next, Math.Min(1.5 * stride, LongestStride));
        }

        return false;
    }

    private Stop? Hold(double level, int mostSteps)
    {
        if (!solver.Converge(level, mostSteps, cancellation))
        {
            return null;
        }

        var (markets, limit) = (solver.Markets, IncomeGuard.DescribeLimit(solver.System.Households.Values, economy));
        stops.Add(new(level, markets.ExcessCapital.Value, markets.Prices.Return.Value, limit, [.. solver.System.Point]));
        return stops[^1];
    }

    private string Explain()
    {
        var (lowest, highest) = (stops.MinBy(stop => stop.Return)!, stops.MaxBy(stop => stop.Return)!);
        string Yearly(Stop stop) => $"{(100 * (Math.Pow(1 + stop.Return, 1 / economy.Run.YearsPerPeriod) - 1)).Show(3)}%";
        var range = $"at every return on savings from {Yearly(lowest)} to {Yearly(highest)} a year";
        if (stops.All(stop => stop.Excess < 0))
        {
            return $"households and foreigners supply less capital than firms demand {range}, and beyond those the other "
                + "equations have no solution. Lower debt_ratio_ss or the taxes on savings, or raise beta_annual or chi_b";
        }

        if (stops.Any(stop => stop.Excess < 0))
        {
            return "the supply of capital jumps past the demand, and meets it nowhere between returns on savings of "
                + $"{Yearly(lowest)} and {Yearly(highest)} a year";
        }

        var end = lowest.Limit ?? (economy.Industries.Any(industry => industry.Elasticity > 1)
            ? "With epsilon above 1 the return cannot fall much further, so capital grows without bound. Lower epsilon or Z"
            : "At any lower return the other equations have no solution. Lower beta_annual or chi_b");
        return $"households and foreigners supply more capital than firms demand {range}. {end}";
    }

    /// <summary>A solution of all equations but the market for capital.</summary>
    private sealed record Stop(double Level, double Excess, double Return, string? Limit, double[] Point);
}
