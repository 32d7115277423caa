namespace OgGen.Macro;

/// <summary>Where the households' totals meet firms, the government and the rest of the world.</summary>
internal sealed class Markets(Economy economy, Prices prices, Totals totals)
{
    public Economy Economy => economy;

    public Prices Prices => prices;

    public Totals Totals => totals;

    public Dual ForeignDebt => economy.Government.ForeignDebtShare * prices.Debt;

    public Dual DomesticCapital => totals.Savings + totals.Accounts - (prices.Debt - ForeignDebt);

    public Dual ForeignCapital => economy.CapitalOpenness
        * (Dual.Sum(Industries, m => economy.WorldCapitalPerWorker[m] * prices.IndustryLabor[m]) - DomesticCapital);

    public Dual ConsumptionTax =>
        Dual.Sum(economy.Goods.Length, i => economy.Goods[i].TaxRate * prices.GoodPrices[i] * GoodDemand(i));

    public Dual BusinessTax => Dual.Sum(Industries, m => economy.Industries[m].Tax(
        prices.IndustryPrices[m] * prices.IndustryOutput[m] - prices.Wage * prices.IndustryLabor[m], prices.IndustryCapital[m]));

    public Dual Revenue => totals.Taxes + ConsumptionTax + BusinessTax;

    public Dual PublicInvestment => economy.Government.Investment.At(prices.Output);

    public Dual ForeignAid => economy.Government.ForeignAid.At(prices.Output);

    public Dual BasicIncome => economy.Cohorts.Total * prices.BasicIncome;

    /// <summary>What the government keeps of the funded accounts' return.</summary>
    public Dual AccountSpread => (economy.Accounts?.Wedge ?? 0) * totals.Accounts;

    public Dual PublicContributions => (1 - economy.Rules.OwnContributionShare) * totals.Contributions;

    public Dual Purchases =>
        economy.Government.BalancesBudget ? economy.Government.PurchasesRatio * prices.Output : LeftForPurchases;

    public Dual DomesticInvestment => Upkeep(DomesticCapital) - economy.Rules.Growth * totals.ImmigrantWealth;

    private int Industries => economy.Industries.Length;

    private Dual LeftForPurchases =>
        Revenue + ForeignAid + (economy.GrowthFactor - 1 - prices.DebtRate) * prices.Debt + AccountSpread
        - PublicContributions - prices.Transfers - PublicInvestment - totals.Pensions - BasicIncome;

    /// <summary>The investment that keeps a stock of capital level with the growing economy.</summary>
    public Dual Upkeep(Dual capital) => (economy.GrowthFactor - 1 + economy.Industries[0].Depreciation) * capital;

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
            + (prices.Return + 1 - economy.GrowthFactor) * ForeignDebt - prices.Remittances - ForeignAid;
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

        // Not a logarithm, since the supply of capital may be negative on the way.
        errors[Unknowns.Capital(last)] = (DomesticCapital + ForeignCapital) / prices.Capital - 1;
        errors[Unknowns.Labor(last)] = Dual.Log(totals.Labor / Dual.Sum(Industries, m => prices.IndustryLabor[m]));
        if (unknowns.Factor is { } factor)
        {
            errors[factor] =
                Dual.Log(economy.MeanIncome / (prices.Factor * (prices.Wage * totals.Labor + prices.Return * totals.Wealth)));
        }

        if (unknowns.Output is { } output)
        {
            errors[output] = Dual.Log(prices.Output / prices.AssumedOutput);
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
                    + $"{tolerance.Show()}";
            }
        }

        return DomesticCapital.Value >= 0
            ? null
            : $"domestic capital is negative (K_d = {DomesticCapital.Value.Show(4)}), since households save less than the "
                + "government borrows from them. Lower debt_ratio_ss, or raise beta_annual or chi_b";
    }

    private Dual IndustryDemand(int industry) =>
        Dual.Sum(economy.Goods.Length, i => economy.Goods[i].Inputs[industry] * GoodDemand(i));
}
