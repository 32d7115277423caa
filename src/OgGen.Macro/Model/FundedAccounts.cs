namespace OgGen.Macro;

/// <summary>One group's accounts, by age.</summary>
/// <param name="Contributions">What is paid in.</param>
/// <param name="Holdings">What is held at the end of the age.</param>
/// <param name="Claims">What a survivor then owns: workers bequeath their accounts, and pensioners pool theirs.</param>
/// <param name="Payout">The benefit at the first age of retirement.</param>
internal sealed record AccountLedger(Dual[] Contributions, Dual[] Holdings, Dual[] Claims, Dual Payout);

/// <summary>Compulsory savings that buy an annuity at retirement.</summary>
internal sealed class FundedAccounts(LongRun run, Cohorts cohorts, PublicPensions pensions, EarningsBand band)
{
    private readonly double trendGrowth = run.TrendGrowth;
    private readonly int workingAges = pensions.WorkingAges;

    public EarningsBand Band => band;

    public double ContributionRate { get; } = run.Values.AccountContributionRate;

    /// <summary>1 if workers pay the contributions, 0 if the government does.</summary>
    public double OwnShare { get; } = run.Values.GovernmentPaysContributions ? 0 : 1;

    /// <summary>How much less accounts earn than other savings. The government keeps the difference.</summary>
    public double Wedge { get; } = run.Value(run.Values.AccountReturnWedge, "r_fdc_wedge");

    public bool AreValuedByWorkers { get; } = run.Values.WorkersValueAccounts;

    /// <summary>The benefit at an age per unit of the group's <see cref="AccountLedger.Payout"/>.</summary>
    public double Profile(int age) => age < workingAges ? 0 : Math.Exp(-trendGrowth * (age - workingAges));

    /// <summary>The factor by which a holding grows in a period, net of the trend.</summary>
    public Dual Growth(Prices prices) => (1 + prices.Return - Wedge) * Math.Exp(-trendGrowth);

    public AccountLedger Ledger(int group, Dual[] earnings, Prices prices)
    {
        var (mortality, yields, growth) = (cohorts.MortalityOf(group), Yields(group, prices), Growth(prices));
        var contributions = Dual.Vector(run.Ages, s => s < workingAges ? ContributionRate * band.Of(earnings[s]) : 0);
        var payout = Dual.Sum(workingAges, s => yields[s] * contributions[s]);
        var (holdings, claims) = (new Dual[run.Ages], new Dual[run.Ages]);
        for (var s = 0; s < run.Ages - 1; s++)
        {
            holdings[s] = (s == 0 ? 0 : growth * claims[s - 1]) + contributions[s] - Profile(s) * payout;
            claims[s] = s < workingAges ? holdings[s] : mortality[s] < 1 ? holdings[s] / (1 - mortality[s]) : 0;
        }

        return new(contributions, holdings, claims, payout);
    }

    /// <summary>The utility, seen from the first age, of one more unit of <see cref="AccountLedger.Payout"/>.</summary>
    public Dual PayoutValue(int group, Dual discount, Func<int, Dual> marginalUtility)
    {
        var weights = UtilityWeights(group, discount);
        return Dual.Sum(run.Ages, s => s < workingAges ? 0 : weights[s] * marginalUtility(s) * Profile(s));
    }

    /// <summary>The utility of one more unit paid in, seen from each working age.</summary>
    public Dual[] ContributionValues(int group, Dual discount, Dual payoutValue, Prices prices)
    {
        var (weights, yields) = (UtilityWeights(group, discount), Yields(group, prices));
        return Dual.Vector(run.Ages, s => s < workingAges ? yields[s] / weights[s] * payoutValue : 0);
    }

    /// <summary>The payout that a unit paid in at each working age buys.</summary>
    private Dual[] Yields(int group, Prices prices)
    {
        var (annuity, growth) = (pensions.Annuity(cohorts.MortalityOf(group), prices.Return - Wedge), Growth(prices));
        return Dual.Vector(workingAges, s => Dual.Pow(growth, workingAges - s) / annuity);
    }

    private Dual[] UtilityWeights(int group, Dual discount)
    {
        var (mortality, step) = (cohorts.MortalityOf(group), discount * Math.Exp((1 - run.Values.RiskAversion) * trendGrowth));
        var weights = new Dual[run.Ages];
        weights[0] = 1;
        for (var s = 1; s < run.Ages; s++)
        {
            weights[s] = weights[s - 1] * step * (1 - mortality[s - 1]);
        }

        return weights;
    }
}
