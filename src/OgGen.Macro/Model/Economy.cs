namespace OgGen.Macro;

/// <summary>
/// An economy's parameters in the long run or in one period of a transition: checked, per period and in the model's sizes. It
/// never changes.
/// </summary>
internal sealed class Economy
{
    /// <summary>Gaps smaller than this are the rounding of a saved calibration, and are not blamed for a failure.</summary>
    private const double RoundingGap = 1e-10;

    public Economy(OgValues values, SteadyState? baseline = null)
        : this(new(values), baseline?.Prices.CurrencyPerUnit, baseline?.Government, longRun: null)
    {
    }

    /// <summary>The economy in the period that <paramref name="run"/> reads, on its way to a steady state.</summary>
    public Economy(LongRun run, SteadyState end, SteadyGovernment? baseline)
        : this(run, end.Prices.CurrencyPerUnit, baseline, end.Solution.Economy)
    {
    }

    private Economy(LongRun run, double? factor, SteadyGovernment? baseline, Economy? longRun)
    {
        var values = run.Values;
        Run = run;
        (Ages, Groups) = (Run.Ages, Run.Groups);
        Taxes = TaxCode.Read(Run);
        Cohorts = new(Run);
        Ability = longRun?.Ability ?? Run.PositiveByHousehold(values.Ability, "e");
        MeanAbility = longRun?.MeanAbility ?? Arrays.Vector(Groups, j => Arrays.Sum(Ages, s => Ability[j * Ages + s]) / Ages);
        AnnualDiscountFactors = Run.ByGroup(values.AnnualDiscountFactors, "beta_annual");
        GrowthFactor = (1 + Cohorts.Growth) * Math.Exp(Run.TrendGrowth);
        (Industries, Goods) = (Industry.Read(Run), Good.Read(Run));
        Government = new(Run, GrowthFactor, baseline);
        Check.That(
            !UsesPublicCapital || longRun is not null || Government.PublicCapital(1).Value is > 0 and < double.PositiveInfinity,
            "gamma_g is positive, but there is no steady stock of public capital. Give alpha_I a positive value, or "
            + "set gamma_g to 0.");

        var bands = new EarningsBands(Run);
        Pensions = new(Run, Cohorts, bands, GrowthFactor, baseline);
        Accounts = bands.Funded is { } band ? new(Run, Cohorts, Pensions, band) : null;
        Warnings = [.. bands.Warnings];

        BaselineFactor = factor;
        Check.That(BaselineFactor is not null || values.MeanIncome > 0, "mean_income_data must be positive.");
        (MeanIncome, Remittances) = (values.MeanIncome, RemittanceRule.Read(Run));
        CapitalOpenness = Run.Value(values.CapitalOpenness, "zeta_K");
        WorldCapitalPerWorker = CapitalOpenness == 0 ? Arrays.Vector(Industries.Length, _ => 0) : DemandAtWorldRate();

        TransferPortions = Portions(Run.ByHousehold(values.TransferShares, "eta"));
        RemittancePortions = Portions(Run.ByHousehold(values.RemittanceShares, "eta_RM"));
        BequestPortions = PoolsBequests
            ? Portions(PooledShares())
            : Arrays.Vector(Ages * Groups, h => 1 / Cohorts.GroupTotals[h / Ages]);
        var hasPayrollTax = values.PayrollTaxRate.Take(Run.Horizon).Any(rates => rates.Any(rate => rate != 0));
        Check.That(hasPayrollTax || !values.PayrollShareOfRevenue.IsEmpty,
            "frac_tax_payroll must have a value for at least one period.");
        PayrollShareOfRevenue = hasPayrollTax ? null
            : longRun is null ? values.PayrollShareOfRevenue[^1]
            : Run.Value(values.PayrollShareOfRevenue, "frac_tax_payroll");
        Rules = longRun?.Rules ?? ReadRules();
        Traits = new(Run, Ability, Cohorts, longRun?.Traits);
    }

    public LongRun Run { get; }

    public int Ages { get; }

    public int Groups { get; }

    public Cohorts Cohorts { get; }

    public HouseholdRules Rules { get; }

    public HouseholdTraits Traits { get; }

    public TaxCode Taxes { get; }

    public ImmutableArray<Industry> Industries { get; }

    public ImmutableArray<Good> Goods { get; }

    public Government Government { get; }

    public PublicPensions Pensions { get; }

    public FundedAccounts? Accounts { get; }

    public ImmutableArray<double> Ability { get; }

    /// <summary>Each group's plain mean over ages.</summary>
    public ImmutableArray<double> MeanAbility { get; }

    public ImmutableArray<double> AnnualDiscountFactors { get; }

    /// <summary>What each household receives of a unit of transfers per head.</summary>
    public ImmutableArray<double> TransferPortions { get; }

    public ImmutableArray<double> RemittancePortions { get; }

    /// <summary>What each household receives of a unit of its group's bequests or, if they are pooled, of everyone's.</summary>
    public ImmutableArray<double> BequestPortions { get; }

    public bool PoolsBequests => Run.Values.PoolsBequests;

    /// <summary>The factor by which population and productivity together grow in a period.</summary>
    public double GrowthFactor { get; }

    /// <summary>
    /// The part of the income tax that is reported as payroll tax, or null if there is a flat payroll tax to report.
    /// </summary>
    public double? PayrollShareOfRevenue { get; }

    public double MeanIncome { get; }

    /// <summary>The currency in a model unit, which a reform and a transition keep. A baseline finds its own.</summary>
    public double? BaselineFactor { get; }

    public RemittanceRule Remittances { get; }

    public double CapitalOpenness { get; }

    /// <summary>What each industry would use at the world's interest rate.</summary>
    public ImmutableArray<double> WorldCapitalPerWorker { get; }

    public ImmutableArray<string> Warnings { get; }

    public bool UsesPublicCapital => Industries.Any(industry => industry.PublicShare > 0);

    /// <summary>How far inputs may be from consistent without being blamed for a failure.</summary>
    public double Tolerance => Math.Min(RoundingGap, Run.Values.ResourceTolerance / 100);

    /// <summary>A group's discount factor over a period.</summary>
    public double DiscountFactor(int group) => Math.Pow(AnnualDiscountFactors[group], Run.YearsPerPeriod);

    /// <summary>The accounting identities that the inputs break. Any of them makes resources appear or vanish.</summary>
    /// <param name="next">The next period's population, if it is another.</param>
    public IEnumerable<string> Inconsistencies(Cohorts? next = null)
    {
        (string Name, double Sum)[] shares =
            [("eta", Cohorts.Sum(h => TransferPortions[h])), ("eta_RM", Cohorts.Sum(h => RemittancePortions[h])),
                ("alpha_c", Goods.Sum(good => good.SpendingShare))];
        return shares
            .Where(share => Math.Abs(share.Sum - 1) > Tolerance)
            .Select(share => $"{share.Name} must sum to 1, not {share.Sum.Show(12)}")
            .Concat(Cohorts.Inconsistencies(next ?? Cohorts, Tolerance));
    }

    private ImmutableArray<double> Portions(ImmutableArray<double> shares) =>
        Arrays.Vector(shares.Length, h => shares[h] / Cohorts.Shares[h]);

    private ImmutableArray<double> PooledShares()
    {
        var shares = Run.ByHousehold(Run.Values.BequestShares, "zeta");
        Check.Weights(shares, "zeta");
        return shares.Normalized();
    }

    private ImmutableArray<double> DemandAtWorldRate()
    {
        var rate = Run.Compound(Run.Value(Run.Values.AnnualWorldInterestRate, "world_int_rate_annual"));
        var wage = Industries[^1].WageAt(rate);
        Check.That(
            wage > 0 && Industries.All(industry => industry.UserCost(rate).Value > 0),
            "At world_int_rate_annual, firms' demand for capital has no finite, positive value. Change that rate, epsilon, Z or "
                + "the business taxes, or close the economy with zeta_K = 0.");
        return [.. Industries.Select(industry => industry.CapitalPerWorker(rate, wage))];
    }

    private HouseholdRules ReadRules()
    {
        var values = Run.Values;
        var (scale, curvature) = LaborDisutility.FitEllipse(values.FrischElasticity, values.TimeEndowment);
        return new()
        {
            RiskAversion = values.RiskAversion,
            TimeEndowment = values.TimeEndowment,
            EllipseScale = scale,
            EllipseCurvature = curvature,
            Growth = Math.Exp(Run.TrendGrowth),
            GrowthDiscount = Math.Exp(-values.RiskAversion * Run.TrendGrowth),
            WorkingAges = Pensions.WorkingAges,
            ContributionRate = Accounts?.ContributionRate ?? 0,
            ContributionFloor = Accounts?.Band.Floor ?? 0,
            ContributionCap = Accounts?.Band.Cap ?? 0,
            OwnContributionShare = Accounts?.OwnShare ?? 0,
        };
    }
}
