namespace OgGen.Macro;

/// <summary>What one period hands on to the next, other than households' savings.</summary>
internal readonly record struct Stocks(Dual Debt, Dual ForeignDebt, Dual PublicCapital);

/// <summary>The markets of one period of a transition, which inherits its stocks and hands on others.</summary>
internal sealed class PeriodMarkets : Markets
{
    private readonly Stocks stocks;

    public PeriodMarkets(Economy economy, Prices prices, Totals totals, Stocks stocks, bool steersDebt)
        : base(economy, prices, totals)
    {
        var run = economy.Run;
        var period = run.Period!.Value;
        (this.stocks, PurchasesCloseBudget) = (stocks, !economy.Government.BalancesBudget && steersDebt);

        // As in OG-Core, the next period's debt is aimed at this period's GDP.
        var pace = period < Math.Min(run.Values.tG2, run.Values.TransitionPeriods - 1) ? run.Values.rho_G : 1;
        Borrowing = economy.Government.BalancesBudget ? 0
            : PurchasesCloseBudget
                ? economy.GrowthFactor * (pace * economy.Government.DebtRatio * prices.Output + (1 - pace) * Debt) - Debt
            : PlannedPurchases - Surplus;
    }

    public override Dual Debt => stocks.Debt;

    public override Dual ForeignDebt => stocks.ForeignDebt;

    public override Dual PublicCapital => stocks.PublicCapital;

    public override Dual Borrowing { get; }

    public Stocks NextStocks => new(
        (Debt + Borrowing) / Economy.GrowthFactor, (ForeignDebt + ForeignBorrowing) / Economy.GrowthFactor,
        Economy.Government.Accumulate(PublicCapital, Prices.Output) / Economy.GrowthFactor);

    /// <summary>The next period's markets, which after the last are the steady state's.</summary>
    public Markets? Following { get; set; }

    protected override Markets Next => Following!;

    protected override bool PurchasesCloseBudget { get; }

    /// <summary>The first period in which the government steers its debt.</summary>
    public static int FirstSteered(LongRun run) => Math.Clamp(run.Values.tG1, 1, run.Values.TransitionPeriods - 1);
}
