namespace OgGen.Macro;

/// <summary>
/// Social Security, defined benefits and notional accounts. In each, a group's benefits are one level, which its working
/// life's earnings decide, times a fixed profile over age.
/// </summary>
internal sealed class PublicPensions
{
    /// <summary>OG-Core converts years to periods as if adult life were always this long.</summary>
    private const double AssumedSpan = 80;

    private readonly LongRun run;
    private readonly OgValues values;
    private readonly EarningsBands bands;
    private readonly int averagedPeriods;
    private readonly double trendGrowth;
    private readonly double growthFactor;
    private readonly ImmutableArray<double> accrualRates;
    private readonly ImmutableArray<double> meanMortality;
    private readonly ImmutableArray<double>? baselineRates;

    public PublicPensions(LongRun run, Cohorts cohorts, EarningsBands bands, double growthFactor, SteadyGovernment? baseline)
    {
        (this.run, values, this.bands, trendGrowth, this.growthFactor) = (run, run.Values, bands, run.TrendGrowth, growthFactor);
        Check.That(values.RetirementAge.Distinct().Count() == 1, "retirement_age must be a list of equal values, such as [65].");
        (WorkingAges, averagedPeriods) =
            (Periods(values.RetirementAge[0] - values.StartingAge) - 1, Periods(values.AveragingYears));
        Check.That(
            averagedPeriods >= 1 && averagedPeriods <= WorkingAges && WorkingAges < run.Ages,
            $"avg_earn_num_years gives {averagedPeriods} periods to average and retirement_age gives {WorkingAges} before the "
            + $"pension starts. The first must be at least 1 and at most the second, which must be below S = {run.Ages}.");
        Check.That(values.FirstBendPoint <= values.SecondBendPoint, "AIME_bkt_1 must not be above AIME_bkt_2.");
        Check.That(values.MinimumBenefit <= values.MaximumBenefit, "PIA_minpayment must not be above PIA_maxpayment.");

        var multiples = run.ByGroup(values.PensionMultiple, "replacement_rate_adjust");
        accrualRates = run.ByGroup(values.AccrualRate, "alpha_db");
        meanMortality = Arrays.Vector(run.Ages, s =>
            Arrays.Sum(run.Groups, j => values.GroupShares[j] * cohorts.Mortality[j * run.Ages + s]));
        Profile = Arrays.Vector(run.Ages * run.Groups, h => h % run.Ages < WorkingAges
            ? 0
            : multiples[h / run.Ages] * (IsSocialSecurity ? 1 : Math.Exp(-trendGrowth * (h % run.Ages - WorkingAges))));

        baselineRates = values.KeepsBaselineReplacement ? baseline?.ReplacementRates : null;
        Check.That(
            baselineRates is not { } rates || rates.Length == run.Groups,
            "baseline_theta needs the reform to have as many groups (lambdas) as its baseline.");
    }

    /// <summary>How many ages come before the first with a pension.</summary>
    public int WorkingAges { get; }

    /// <summary>Each household's benefit per unit of its group's <see cref="Level"/>.</summary>
    public ImmutableArray<double> Profile { get; }

    private bool IsSocialSecurity => bands.DefinedBenefit is null && bands.Notional is null;

    /// <summary>The cost at retirement of paying 1 in every period that a pensioner lives to see.</summary>
    public Dual Annuity(ImmutableArray<double> mortality, Dual rate)
    {
        Dual cost = 0;
        for (var s = run.Ages - 1; s >= WorkingAges; s--)
        {
            cost = 1 + (1 - mortality[s]) * cost / (1 + rate);
        }

        return cost;
    }

    /// <summary>The benefit at the first age of retirement, for the earnings of the ages before it.</summary>
    public Dual Level(int group, Dual[] earnings, Prices prices)
    {
        if (IsSocialSecurity)
        {
            return ReplacementRate(group, earnings, prices) * prices.Wage;
        }

        Dual level = 0;
        if (bands.DefinedBenefit is { } counted)
        {
            level += Periods(values.ServiceYears) * accrualRates[group] / averagedPeriods
                * Accumulate(earnings[^averagedPeriods..], counted, 0);
        }

        if (bands.Notional is { } credited)
        {
            var discount = Rate(values.AnnuityDiscountRule, values.AnnualAnnuityDiscount, "dir_growth_rate_exog_annual", prices);
            var growth = Rate(values.NotionalReturnRule, values.AnnualNotionalReturn, "ndc_growth_rate_exog_annual", prices);
            level += values.NotionalCreditRate * Accumulate(earnings, credited, growth)
                / (Annuity(meanMortality, discount) + values.SurvivorLoading - values.PaymentTimingOffset);
        }

        return level;
    }

    /// <summary>
    /// Social Security's benefit as a multiple of the wage. Like OG-Core, it averages one period fewer than asked.
    /// </summary>
    public Dual ReplacementRate(int group, Dual[] earnings, Prices prices)
    {
        if (baselineRates is { } kept)
        {
            return kept[group];
        }

        var (best, months) = (Math.Max(averagedPeriods - 1, 1), 12 * run.Ages / AssumedSpan);
        var order = LorenzCurve.Order(Arrays.Vector(earnings.Length, s => earnings[s].Value).AsSpan());
        var monthly = prices.Factor * Dual.Sum(best, rank => earnings[order[^(rank + 1)]]) / (months * best);
        var benefit = values.FirstBracketRate * new EarningsBand(0, values.FirstBendPoint).Of(monthly)
            + values.SecondBracketRate * new EarningsBand(values.FirstBendPoint, values.SecondBendPoint).Of(monthly)
            + values.ThirdBracketRate * Dual.Max(monthly - values.SecondBendPoint, 0);
        return months * Dual.Clamp(benefit, values.MinimumBenefit, values.MaximumBenefit) / (prices.Factor * prices.Wage);
    }

    private int Periods(int years) => (int)Math.Round(years * run.Ages / AssumedSpan, MidpointRounding.ToEven);

    /// <summary>The worth at retirement of the last working ages' earnings within a band, if they grow at a rate.</summary>
    private Dual Accumulate(Dual[] earnings, EarningsBand band, Dual rate)
    {
        var (total, growth) = ((Dual)0, (1 + rate) * Math.Exp(-trendGrowth));
        foreach (var earned in earnings)
        {
            total = (total + band.Of(earned)) * growth;
        }

        return total;
    }

    private Dual Rate(string rule, ImmutableArray<double> exogenous, string name, Prices prices) => rule switch
    {
        "r" => prices.Return,
        "avg wage" => Math.Exp(trendGrowth) - 1,
        "exogenous" => run.Compound(run.Value(exogenous, name)),
        _ => growthFactor - 1,
    };
}
