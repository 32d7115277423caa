namespace OgGen.Macro;

/// <summary>Says why a search found no transition, or why what it found is none, by period and condition.</summary>
internal sealed class PathFaults(Timeline timeline, PathSystem system)
{
    /// <summary>The growth of debt over GDP that is blamed for a lack of capital.</summary>
    private const double Runaway = 1.25;

    private readonly LongRun run = timeline.Run;

    /// <summary>Whether households come to hold no capital, because the debt grows before any rule steers it.</summary>
    public bool HasRunawayDebt => FirstWithoutCapital is > 0 and var period && period <= system.SteeredFrom
        && DebtRatio(period) > Runaway * DebtRatio(0);

    public bool LacksCapital => FirstWithoutCapital >= 0;

    private int FirstWithoutCapital => Array.FindIndex(system.Markets, markets => markets.DomesticCapital.Value < 0);

    /// <summary>Why a solution of the equations is no equilibrium, or null if it is one.</summary>
    public string? OfSolution() => NegativeCapital() ?? Imbalance();

    /// <summary>At the solution for the latest closure rule that has one, how debt prevents a later rule, if it does.</summary>
    public string? OfLaterRule() => DebtRatio(system.SteeredFrom) > Runaway * DebtRatio(0)
        ? $"debt explodes before the closure rule starts. In {run.DescribePeriod(system.SteeredFrom)} the debt is "
            + $"{(100 * DebtRatio(system.SteeredFrom)).Show(4)}% of GDP even if the rule starts then, and no path is found for "
            + $"a later start. Lower tG1 from {run.Values.tG1} to {system.SteeredFrom} at most, or cut the deficit"
        : null;

    public string OfSearch(Newton newton)
    {
        var unknowns = timeline.Unknowns;
        var fault = newton.DescribeWorstError(place =>
            $"{unknowns.DescribeEquation(place % unknowns.Count)} in {run.DescribePeriod(place / unknowns.Count)}");
        var lowest = system.Setting.Prices.Index().MinBy(period => period.Item.Return.Value);
        return NegativeCapital() ?? (lowest.Item.Return.Value < 0 && timeline.Economies[0].Taxes.Curve != TaxCurve.Linear
            ? $"{fault}. The return on savings is then {lowest.Item.Return.Value.Show(2)} in {run.DescribePeriod(lowest.Index)}, "
                + "and tax functions fail at negative incomes"
            : fault);
    }

    private double DebtRatio(int period) => (system.Markets[period].Debt / system.Markets[period].Prices.Output).Value;

    private string? NegativeCapital()
    {
        if (FirstWithoutCapital is not (>= 0 and var period))
        {
            return null;
        }

        var debt = $"In {run.DescribePeriod(period)} the debt is {(100 * DebtRatio(period)).Show(4)}% of GDP, and households "
            + "save less than the government borrows from them, so domestic capital (K_d) is negative";
        return period == 0 ? $"the debt is too large from the start. {debt}. Lower initial_debt_ratio"
            : HasRunawayDebt
                ? $"debt explodes before the closure rule starts. {debt}. Start the rule sooner than tG1 = {run.Values.tG1}, or "
                    + "cut the deficit"
            : $"households cannot hold the debt. {debt}. Lower debt_ratio_ss, or raise beta_annual or chi_b";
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
