namespace OgGen.Macro;

/// <summary>A steady state or a period of a transition, from which the public results are read on demand.</summary>
/// <param name="markets">Its prices and totals.</param>
/// <param name="receipts">What each group receives.</param>
/// <param name="groupTotals">Each group's part in the totals.</param>
/// <param name="readHouseholds">Gives every household's row.</param>
/// <param name="replacementRate">Gives a group's Social Security benefit over the wage.</param>
/// <param name="readLedgers">Gives each group's funded accounts, if there are any.</param>
internal sealed class Solution(
    Markets markets, Receipts[] receipts, Totals[] groupTotals, Func<Household[]> readHouseholds,
    Func<int, double> replacementRate, Func<AccountLedger[]>? readLedgers = null)
{
    private readonly Lazy<Household[]> households = new(readHouseholds);
    private readonly Lazy<AccountLedger[]>? ledgers = readLedgers is null ? null : new(readLedgers);

    public Markets Markets => markets;

    public Receipts[] Receipts => receipts;

    public Household[] Households => households.Value;

    public Economy Economy => Markets.Economy;

    public Prices Prices => Markets.Prices;

    public Totals Totals => Markets.Totals;

    public Totals[] GroupTotals => groupTotals;

    public Matrix<double> Shares => ByAge((s, j) => Economy.Cohorts.Shares[j * Economy.Ages + s]);

    /// <summary>The steady state at which a solver's equations stand. It takes them over.</summary>
    public static Solution Of(Markets markets, EquationSystem system)
    {
        var (economy, prices, groups, choices) = (markets.Economy, markets.Prices, system.Setting.Groups, system.Choices);
        return new(
            markets, [.. groups.Select(group => group.Receipts)],
            system.Setting.Settle(choices, new Dual[system.Errors.Length]).Parts, system.Households.Values.Rows,
            j => economy.Pensions.ReplacementRate(j, groups[j].Earnings(choices), prices).Value,
            economy.Accounts is { } accounts
                ? () => [.. groups.Select((group, j) => accounts.Ledger(j, group.Earnings(choices), prices))]
                : null);
    }

    public static ImmutableArray<double> Values(Dual[] numbers) => Arrays.Vector(numbers.Length, i => numbers[i].Value);

    public double Earnings(in Household household) => Prices.Wage.Value * household.Ability * household.Labor;

    public double Interest(in Household household) => Prices.Return.Value * household.Wealth;

    public double IncomeAndPayrollTax(in Household household) =>
        TaxFunctions.IncomeAndPayrollTax(household, Earnings(household), Interest(household));

    public double Demand(in Household household, int good) =>
        Economy.Goods[good].Demand(Prices.Consumption * household.Consumption, Prices.GoodPrices[good], households: 1).Value;

    public double ReplacementRate(int group) => replacementRate(group);

    /// <summary>A quantity per head of the population.</summary>
    public double Sum(Func<Household, double> value) => Economy.Cohorts.Sum(h => value(households.Value[h]));

    public Matrix<double> ByHousehold(Func<Household, double> value) =>
        ByAge((s, j) => value(households.Value[j * Economy.Ages + s]));

    public Matrix<double> ByGroup(Func<Receipts, int, Dual> atAge) => ByAge((s, j) => atAge(receipts[j], s).Value);

    /// <summary>An entry of the funded accounts, or zeros without them.</summary>
    public Matrix<double> ByLedger(Func<AccountLedger, Dual[]> entry) =>
        ByAge((s, j) => ledgers?.Value is { } all ? entry(all[j])[s].Value : 0);

    private Matrix<double> ByAge(Func<int, int, double> cell) => Arrays.Matrix(Economy.Ages, Economy.Groups, cell);
}
