namespace OgGen.Macro;

/// <summary>Says why a search found no transition, or why what it found is none, by period and condition.</summary>
internal sealed class PathFaults(Timeline timeline, PathSystem system)
{
    private readonly LongRun run = timeline.Run;

    /// <summary>Why a solution of the equations is no equilibrium, or null if it is one.</summary>
    public string? OfSolution() => NegativeCapital() ?? Imbalance();

    public string OfSearch(Newton newton)
    {
        var unknowns = timeline.Unknowns;
        return NegativeCapital() ?? newton.DescribeWorstError(place =>
            $"{unknowns.DescribeEquation(place % unknowns.Count)} in {run.DescribePeriod(place / unknowns.Count)}");
    }

    private string? NegativeCapital()
    {
        var period = Array.FindIndex(system.Markets, markets => markets.DomesticCapital.Value < 0);
        if (period < 0)
        {
            return null;
        }

        var markets = system.Markets[period];
        var ratio = (markets.Debt / markets.Prices.Output).Value;
        var debt = $"In {run.DescribePeriod(period)} the debt is {(100 * ratio).Show(4)}% of GDP, and households save less than "
            + "the government borrows from them, so domestic capital (K_d) is negative";
        return period == 0 ? $"the debt is too large from the start. {debt}. Lower initial_debt_ratio"
            : period <= PeriodMarkets.FirstSteered(run)
                ? $"debt explodes before the closure rule starts. {debt}. Start the rule sooner than tG1 = {run.Values.tG1}, or "
                    + "cut the deficit"
            : $"the closure rule does not hold the debt down. {debt}. Lower debt_ratio_ss, or change its pace, rho_G";
    }

    private string? Imbalance()
    {
        var tolerance = run.Values.RC_TPI;
        for (var t = 0; t < timeline.Length; t++)
        {
            var errors = Arrays.Vector(run.Values.Industries, system.Markets[t].ResourceError);
            var industry = Arrays.PlaceOfLargest(errors.AsSpan());
            if (!(Math.Abs(errors[industry]) <= tolerance))
            {
                return $"the resource constraint of industry {industry + 1} is off by {errors[industry].Show(3)} in "
                    + $"{run.DescribePeriod(t)}, and RC_TPI allows {tolerance.Show()}{CauseOfImbalance(t)}";
            }
        }

        return null;
    }

    private string CauseOfImbalance(int period)
    {
        if (period == timeline.Length - 1)
        {
            return ". That is the last, so the economy has not reached its steady state: T is too short, or tG2 too late";
        }

        var economy = timeline.Economies[period];
        string[] found =
        [
            .. timeline.CohortsOf(period - 1).Inconsistencies(economy.Cohorts, economy.Tolerance)
                .Union(economy.Inconsistencies(timeline.CohortsOf(period + 1))),
        ];
        return found.Length == 0 ? "" : $". The inputs are inconsistent: {string.Join("; ", found)}";
    }
}
