namespace OgGen.Macro;

/// <summary>One lifetime-income group at given prices: what its households receive, and what their choices add up to.</summary>
internal sealed class Group
{
    private readonly Economy economy;
    private readonly Unknowns unknowns;
    private readonly Prices prices;
    private readonly int index;
    private readonly int first;

    /// <summary>The wage at the group's mean ability, in which its pensions are measured so that all are of like size.</summary>
    private readonly Dual unit;
    private readonly Dual discount;
    private readonly Dual payoutValue;

    public Group(Economy economy, Unknowns unknowns, Prices prices, int index, Func<int, Dual> unknown, Dual annualDiscount)
    {
        (this.economy, this.unknowns, this.prices, this.index, first) = (economy, unknowns, prices, index, index * economy.Ages);
        discount = Dual.Pow(annualDiscount, economy.Run.YearsPerPeriod);
        unit = prices.Wage * economy.MeanAbility[index];
        Receipts = new(
            economy, prices, index,
            bequests: unknowns.Bequests is { } bequestsKind ? Dual.Exp(unknown(bequestsKind)) : prices.PooledBequests,
            pension: unit * unknown(unknowns.Pension!.Value),
            payout: unknowns.AccountPayout is { } payoutKind ? unit * unknown(payoutKind) : 0);
        payoutValue = unknowns.PayoutValue is { } valueKind ? Dual.Exp(unknown(valueKind)) : 0;
    }

    public Receipts Receipts { get; }

    /// <summary>Writes what the group's households take as given: the values, or the slopes.</summary>
    public void Provide(HouseholdRecords records, bool slopes)
    {
        var ages = economy.Ages;
        Receipts.Provide(records, slopes);
        records.Discount.AsSpan().Slice(first, ages - 1).Fill(discount.Part(slopes));
        if (economy.Accounts is { AreValuedByWorkers: true } accounts)
        {
            var values = accounts.ContributionValues(index, discount, payoutValue, prices);
            var column = records.ContributionValue.AsSpan().Slice(first, ages);
            for (var s = 0; s < ages; s++)
            {
                column[s] = values[s].Part(slopes);
            }
        }
    }

    /// <summary>Earnings at the ages before the pension starts.</summary>
    public Dual[] Earnings(Choices choices) =>
        Dual.Vector(economy.Pensions.WorkingAges, s => prices.Wage * economy.Ability[first + s] * choices.Labor[first + s]);

    /// <summary>Adds the group up, and writes how far each of its unknowns is from the sum that it stands for.</summary>
    public Totals Settle(Choices choices, Dual[] errors)
    {
        var (totals, earnings) = (Sum(choices), Earnings(choices));
        errors[unknowns.Of(unknowns.Pension!.Value, index)] =
            (economy.Pensions.Level(index, earnings, prices) - Receipts.PensionLevel) / unit;
        if (economy.Accounts is { } accounts)
        {
            var ledger = accounts.Ledger(index, earnings, prices);
            totals = totals.Plus(Sum(ledger, accounts.Growth(prices)));
            errors[unknowns.Of(unknowns.AccountPayout!.Value, index)] = (ledger.Payout - Receipts.Payout) / unit;
            if (unknowns.PayoutValue is { } valueKind)
            {
                Dual MarginalUtility(int s) =>
                    Dual.Pow(choices.Consumption[first + s], -economy.Rules.RiskAversion) / prices.Consumption;
                errors[unknowns.Of(valueKind, index)] =
                    Dual.Log(accounts.PayoutValue(index, discount, MarginalUtility) / payoutValue);
            }
        }

        if (unknowns.Bequests is { } bequestsKind)
        {
            errors[unknowns.Of(bequestsKind, index)] = Dual.Log(totals.Bequests / Receipts.Bequests);
        }

        return totals;
    }

    private Totals Sum(Choices choices)
    {
        var cohorts = economy.Cohorts;
        Dual labor = 0, consumption = 0, wealth = 0, savings = 0, brought = 0, left = 0, taxes = 0, pensions = 0;
        for (var h = first; h < first + economy.Ages; h++)
        {
            var share = cohorts.Shares[h];
            labor += share * economy.Ability[h] * choices.Labor[h];
            consumption += share * choices.Consumption[h];
            wealth += h == first ? 0 : share * choices.Savings[h - 1];
            savings += share * choices.Savings[h];
            brought += cohorts.Immigrants[h] * choices.Savings[h];
            left += share * cohorts.Mortality[h] * choices.Savings[h];
            taxes += share * choices.Taxes[h];
            pensions += share * Receipts.Pension(h - first);
        }

        var growth = 1 + cohorts.Growth;
        return new(labor, consumption, wealth, (savings + brought) / growth, brought, (1 + prices.Return) * left / growth, taxes,
            pensions, 0, 0);
    }

    private Totals Sum(AccountLedger ledger, Dual accountGrowth)
    {
        var cohorts = economy.Cohorts;
        var brought = Dual.Sum(economy.Ages, s => cohorts.Immigrants[first + s] * ledger.Claims[s]);
        var left = Dual.Sum(economy.Pensions.WorkingAges, s =>
            cohorts.Shares[first + s] * cohorts.Mortality[first + s] * ledger.Holdings[s]);
        return new()
        {
            ImmigrantWealth = brought / economy.Rules.Growth,
            Bequests = accountGrowth * left / (1 + cohorts.Growth),
            Accounts =
                (Dual.Sum(economy.Ages, s => cohorts.Shares[first + s] * ledger.Holdings[s]) + brought) / economy.GrowthFactor,
            Contributions = Dual.Sum(economy.Ages, s => cohorts.Shares[first + s] * ledger.Contributions[s]),
        };
    }
}
