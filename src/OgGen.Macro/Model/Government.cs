namespace OgGen.Macro;

/// <summary>
/// An item of the budget that is a share of GDP or, in a reform that keeps its baseline's spending, a fixed amount.
/// </summary>
internal readonly record struct BudgetItem(double Ratio, double Level)
{
    public Dual At(Dual output) => Ratio * output + Level;
}

/// <summary>The government's rules for spending and borrowing.</summary>
internal sealed class Government
{
    private readonly LongRun run;
    private readonly double rateScale;
    private readonly double rateDiscount;
    private readonly double capitalKept;
    private readonly double investmentBuilt;
    private readonly double capitalPerInvestment;

    public Government(LongRun run, double growthFactor, SteadyGovernment? baseline)
    {
        this.run = run;
        var values = run.Values;
        var kept = values.KeepsBaselineSpending
            ? baseline
                ?? throw new InputException("baseline_spending needs a baseline: set it in the reform, not in the baseline.")
            : null;
        Check.That(kept is null || !values.BalancesBudget, "baseline_spending and budget_balance cannot both be true.");
        BudgetItem Item(ImmutableArray<double> ratio, string name, ImmutableArray<double> multiple, double? baselineLevel) =>
            baselineLevel is { } level
                ? new(0, run.Value(multiple, $"alpha_bs_{name}") * level)
                : new(run.Value(ratio, $"alpha_{name}"), 0);

        Transfers = Item(values.TransfersRatio, "T", values.BaselineTransfersMultiple, kept?.Transfers);
        Investment = Item(values.PublicInvestmentRatio, "I", values.BaselineInvestmentMultiple, kept?.PublicInvestment);
        ForeignAid = Item(values.ForeignAidRatio, "FA", values.BaselineAidMultiple, kept?.ForeignAid);
        BalancesBudget = values.BalancesBudget;
        PlannedPurchases = Item(values.PurchasesRatio, "G", values.alpha_bs_G, run.Period is null ? null : kept?.Purchases);
        DebtRatio = BalancesBudget ? 0 : values.DebtRatio;
        ForeignDebtShare = run.Value(values.ForeignDebtShare, "zeta_D");

        (rateScale, rateDiscount) =
            (run.Value(values.DebtRateScale, "r_gov_scale"), run.Value(values.DebtRateDiscount, "r_gov_shift"));
        (capitalKept, investmentBuilt) =
            (1 - run.Depreciate(values.AnnualPublicDepreciation), 1 - values.PublicInvestmentLeakage);
        capitalPerInvestment = Investment == default ? 0 : investmentBuilt / (growthFactor - capitalKept);

        // Every household has OG-Core's average make-up. An unindexed income keeps the value that it has shrunk to by period T.
        var income = 1.1 * values.BasicIncomePerChild + 0.85 * values.BasicIncomePerAdult + 0.15 * values.BasicIncomePerSenior;
        var shrinking = Math.Min(run.Period ?? run.Horizon, values.TransitionPeriods);
        BasicIncome = Math.Min(income, values.BasicIncomeLimit)
            * (values.IndexesBasicIncome ? 1 : Math.Exp(-run.TrendGrowth * shrinking));
    }

    /// <summary>Whether transfers close the budget. Otherwise purchases do.</summary>
    public bool BalancesBudget { get; }

    public BudgetItem Transfers { get; }

    public BudgetItem Investment { get; }

    public BudgetItem ForeignAid { get; }

    /// <summary>Purchases while something else closes the budget.</summary>
    public BudgetItem PlannedPurchases { get; }

    public double DebtRatio { get; }

    public double ForeignDebtShare { get; }

    /// <summary>Each household's basic income, in currency.</summary>
    public double BasicIncome { get; }

    /// <summary>As in OG-Core, the long run's premium is that of <c>debt_ratio_ss</c> even under a balanced budget.</summary>
    public Dual InterestRate(Dual marketRate, Dual debtRatio)
    {
        var ratio = run.Period is null ? run.Values.DebtRatio : debtRatio;
        var premium = (run.Values.DebtRateLinearPremium + run.Values.DebtRateQuadraticPremium * ratio) * ratio;
        return Dual.Max(rateScale * marketRate + premium - rateDiscount, run.Values.DebtRateFloor);
    }

    /// <summary>The public capital that investment keeps steady.</summary>
    public Dual PublicCapital(Dual output) => capitalPerInvestment * Investment.At(output);

    /// <summary>What there is of public capital after a period, before the economy's growth dilutes it.</summary>
    public Dual Accumulate(Dual publicCapital, Dual output) =>
        capitalKept * publicCapital + investmentBuilt * Investment.At(output);
}
