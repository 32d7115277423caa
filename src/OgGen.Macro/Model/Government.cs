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
    private readonly double rateScale;
    private readonly double ratePremium;
    private readonly double rateFloor;
    private readonly double capitalPerInvestment;

    public Government(LongRun run, double growthFactor, SteadyState? baseline)
    {
        var values = run.Values;
        var kept = values.KeepsBaselineSpending
            ? baseline?.Government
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
        PurchasesRatio = run.Value(values.PurchasesRatio, "alpha_G");
        DebtRatio = BalancesBudget ? 0 : values.DebtRatio;
        ForeignDebtShare = run.Value(values.ForeignDebtShare, "zeta_D");

        (rateScale, rateFloor) = (run.Value(values.DebtRateScale, "r_gov_scale"), values.DebtRateFloor);
        ratePremium = (values.DebtRateLinearPremium + values.DebtRateQuadraticPremium * values.DebtRatio) * values.DebtRatio
            - run.Value(values.DebtRateDiscount, "r_gov_shift");
        capitalPerInvestment = Investment == default
            ? 0
            : (1 - values.PublicInvestmentLeakage) / (growthFactor - 1 + run.Depreciate(values.AnnualPublicDepreciation));

        // Every household has OG-Core's average make-up. An unindexed income keeps the value that it has shrunk to by period T.
        var income = 1.1 * values.BasicIncomePerChild + 0.85 * values.BasicIncomePerAdult + 0.15 * values.BasicIncomePerSenior;
        BasicIncome = Math.Min(income, values.BasicIncomeLimit)
            * (values.IndexesBasicIncome ? 1 : Math.Exp(-run.TrendGrowth * values.TransitionPeriods));
    }

    /// <summary>Whether transfers close the budget. Otherwise purchases do.</summary>
    public bool BalancesBudget { get; }

    public BudgetItem Transfers { get; }

    public BudgetItem Investment { get; }

    public BudgetItem ForeignAid { get; }

    public double PurchasesRatio { get; }

    public double DebtRatio { get; }

    public double ForeignDebtShare { get; }

    /// <summary>Each household's basic income, in currency.</summary>
    public double BasicIncome { get; }

    public Dual InterestRate(Dual marketRate) => Dual.Max(rateScale * marketRate + ratePremium, rateFloor);

    public Dual PublicCapital(Dual output) => capitalPerInvestment * Investment.At(output);
}
