namespace OgGen.Macro;

/// <summary>
/// Where the households' totals meet firms, the government and the rest of the world. In a steady state the next period's stocks
/// are this one's; <see cref="PeriodMarkets"/> has those of a transition.
/// </summary>
internal class Markets(Economy economy, Prices prices, Totals totals)
{
    private const double RoundingShare = 1e-9;

    public Economy Economy => economy;

    public Prices Prices => prices;

    public Totals Totals => totals;

    public virtual Dual Debt => prices.Debt;

    public virtual Dual ForeignDebt => economy.Government.ForeignDebtShare * Debt;

    public virtual Dual PublicCapital => economy.Government.PublicCapital(prices.Output);

    public virtual Dual Borrowing => (economy.GrowthFactor - 1) * Debt;

    public Dual ForeignBorrowing => economy.Government.ForeignDebtShare * Borrowing;

    public Dual DomesticCapital => totals.Savings + totals.Accounts - (Debt - ForeignDebt);

    public Dual ForeignCapital => economy.CapitalOpenness
        * (Dual.Sum(Industries, m => economy.WorldCapitalPerWorker[m] * prices.IndustryLabor[m]) - DomesticCapital);

    /// <summary>Supply over demand, less 1. It is no logarithm, since the supply may be negative on the way.</summary>
    public Dual ExcessCapital => (DomesticCapital + ForeignCapital) / prices.Capital - 1;

    public Dual ConsumptionTax =>
        Dual.Sum(economy.Goods.Length, i => economy.Goods[i].TaxRate * prices.GoodPrices[i] * GoodDemand(i));

    public Dual BusinessTax => BusinessTaxOf(economy, prices, prices.Wage);

    public Dual Revenue => totals.Taxes + ConsumptionTax + BusinessTax;

    public Dual PublicInvestment => economy.Government.Investment.At(prices.Output);

    public Dual ForeignAid => economy.Government.ForeignAid.At(prices.Output);

    public Dual BasicIncome => economy.Cohorts.Total * prices.BasicIncome;

    /// <summary>What the government keeps of the funded accounts' return.</summary>
    public Dual AccountSpread => (economy.Accounts?.Wedge ?? 0) * totals.Accounts;

    public Dual PublicContributions => (1 - economy.Rules.OwnContributionShare) * totals.Contributions;

    public Dual PlannedPurchases => economy.Government.PlannedPurchases.At(prices.Output);

    public Dual Purchases => PurchasesCloseBudget ? LeftForPurchases : PlannedPurchases;

    public Dual GrossInvestment => Investment(prices.Capital, Next.Prices.Capital);

    public Dual DomesticInvestment =>
        Investment(DomesticCapital, Next.DomesticCapital) - economy.Rules.Growth * totals.ImmigrantWealth;

    /// <summary>Whether resources miss <c>RC_SS</c>, though by next to nothing for an economy of this size.</summary>
    public bool IsOffByRounding => Arrays.LargestSize(Arrays.Vector(Industries, ResourceError).AsSpan()) is var error
        && error > economy.Run.Values.ResourceTolerance && error < RoundingShare * prices.Output.Value;

    protected virtual Markets Next => this;

    protected virtual bool PurchasesCloseBudget => !economy.Government.BalancesBudget;

    /// <summary>What the government takes in, less all that it pays other than for purchases.</summary>
    protected Dual Surplus =>
        Revenue + ForeignAid + AccountSpread - prices.DebtRate * Debt
        - PublicContributions - prices.Transfers - PublicInvestment - totals.Pensions - BasicIncome;

    private int Industries => economy.Industries.Length;

    private Dual LeftForPurchases => Surplus + Borrowing;

    /// <summary>What firms owe under one economy's law on some production, if they pay a wage.</summary>
    public static Dual BusinessTaxOf(Economy law, Prices firms, Dual wage) =>
        Dual.Sum(law.Industries.Length, m => law.Industries[m].Tax(
            firms.IndustryPrices[m] * firms.IndustryOutput[m] - wage * firms.IndustryLabor[m], firms.IndustryCapital[m]));

    public Dual GoodDemand(int good) =>
        economy.Goods[good].Demand(prices.Consumption * totals.Consumption, prices.GoodPrices[good], economy.Cohorts.Total);

    /// <summary>
    /// Output less its uses. The last industry's follows from all the other equations, if the inputs are consistent.
    /// </summary>
    public double ResourceError(int industry)
    {
        var left = prices.IndustryOutput[industry] - IndustryDemand(industry);
        if (industry < Industries - 1)
        {
            return left.Value;
        }

        // Foreigners earn the portfolio's return on both capital and debt, as in OG-Core.
        var paidAbroad = (prices.Return + economy.Industries[0].Depreciation) * ForeignCapital
            + prices.Return * ForeignDebt - ForeignBorrowing - prices.Remittances - ForeignAid;
        return (left - DomesticInvestment - PublicInvestment - Purchases - paidAbroad).Value;
    }

    /// <summary>The errors of the economy's own equations, each in the place of its unknown.</summary>
    public void WriteErrors(Unknowns unknowns, Dual[] errors)
    {
        var last = Industries - 1;
        for (var m = 0; m < last; m++)
        {
            errors[Unknowns.Capital(m)] = 1 - economy.Industries[m].UserCost(prices.InterestRate) / prices.CapitalEarnings[m];
            errors[Unknowns.Labor(m)] = Dual.Log(IndustryDemand(m) / prices.IndustryOutput[m]);
        }

        errors[Unknowns.Capital(last)] = unknowns.HeldCapital is { } held
            ? held - Dual.Log(prices.IndustryCapital[last] / prices.IndustryLabor[last])
            : ExcessCapital;
        errors[Unknowns.Labor(last)] = Dual.Log(totals.Labor / Dual.Sum(Industries, m => prices.IndustryLabor[m]));
        if (unknowns.Factor is { } factor)
        {
            errors[factor] =
                Dual.Log(economy.MeanIncome / (prices.Factor * (prices.Wage * totals.Labor + prices.Return * totals.Wealth)));
        }

        if (unknowns.PublicCapital is { } publicCapital)
        {
            errors[publicCapital] = Dual.Log(PublicCapital / prices.PublicCapital);
        }

        if (unknowns.DebtRatio is { } debt)
        {
            errors[debt] = (Debt - prices.Debt) / prices.Output;
        }

        if (unknowns.TransfersRatio is { } transfers)
        {
            errors[transfers] = (LeftForPurchases - Purchases) / prices.Output;
        }

        if (unknowns.PooledBequests is { } bequests)
        {
            errors[bequests] = Dual.Log(totals.Bequests / prices.PooledBequests);
        }
    }

    /// <summary>Why a solution of the equations is no equilibrium, or null if it is one.</summary>
    public string? FindFault()
    {
        var tolerance = economy.Run.Values.ResourceTolerance;
        for (var m = 0; m < Industries; m++)
        {
            if (!(Math.Abs(ResourceError(m)) <= tolerance))
            {
                return $"the resource constraint of industry {m + 1} is off by {ResourceError(m).Show(3)}, and RC_SS allows "
                    + tolerance.Show()
                    + (IsOffByRounding ? $". Beside a GDP of {prices.Output.Value.Show(3)} that is rounding: raise RC_SS" : "");
            }
        }

        return DomesticCapital.Value >= 0
            ? null
            : $"domestic capital is negative (K_d = {DomesticCapital.Value.Show(4)}), since households save less than the "
                + "government borrows from them. Lower debt_ratio_ss, or raise beta_annual or chi_b";
    }

    private Dual Investment(Dual capital, Dual next) =>
        economy.GrowthFactor * next - (1 - economy.Industries[0].Depreciation) * capital;

    private Dual IndustryDemand(int industry) =>
        Dual.Sum(economy.Goods.Length, i => economy.Goods[i].Inputs[industry] * GoodDemand(i));
}
