namespace OgGen.Macro;

/// <summary>A solved economy, from which the public results are read on demand. It takes over its solver's equations.</summary>
internal sealed class Solution
{
    private readonly Lazy<Household[]> households;
    private readonly Lazy<AccountLedger[]?> ledgers;
    private readonly Setting setting;
    private readonly Choices choices;

    public Solution(Markets markets, EquationSystem system)
    {
        (Markets, setting, choices) = (markets, system.Setting, system.Choices);
        var records = system.Households.Values;
        households = new(() => [.. Enumerable.Range(0, records.Count).Select(h => records[h])]);
        ledgers = new(() => Economy.Accounts is { } accounts
            ? [.. setting.Groups.Select((group, j) => accounts.Ledger(j, group.Earnings(choices), Prices))]
            : null);
        GroupTotals = setting.Settle(choices, new Dual[system.Errors.Length]).Parts;
    }

    public Markets Markets { get; }

    public Economy Economy => Markets.Economy;

    public Prices Prices => Markets.Prices;

    public Totals Totals => Markets.Totals;

    public Totals[] GroupTotals { get; }

    public Matrix<double> Shares => ByAge((s, j) => Economy.Cohorts.Shares[j * Economy.Ages + s]);

    public static ImmutableArray<double> Values(Dual[] numbers) => Arrays.Vector(numbers.Length, i => numbers[i].Value);

    public double Earnings(in Household household) => Prices.Wage.Value * household.Ability * household.Labor;

    public double Interest(in Household household) => Prices.Return.Value * household.Wealth;

    public double IncomeAndPayrollTax(in Household household) =>
        TaxFunctions.IncomeAndPayrollTax(household, Earnings(household), Interest(household));

    public double Demand(in Household household, int good) =>
        Economy.Goods[good].Demand(Prices.Consumption * household.Consumption, Prices.GoodPrices[good], households: 1).Value;

    public double ReplacementRate(int group) =>
        Economy.Pensions.ReplacementRate(group, setting.Groups[group].Earnings(choices), Prices).Value;

    /// <summary>A quantity per head of the population.</summary>
    public double Sum(Func<Household, double> value) => Economy.Cohorts.Sum(h => value(households.Value[h]));

    public Matrix<double> ByHousehold(Func<Household, double> value) =>
        ByAge((s, j) => value(households.Value[j * Economy.Ages + s]));

    public Matrix<double> ByGroup(Func<Group, int, Dual> atAge) => ByAge((s, j) => atAge(setting.Groups[j], s).Value);

    /// <summary>An entry of the funded accounts, or zeros without them.</summary>
    public Matrix<double> ByLedger(Func<AccountLedger, Dual[]> entry) =>
        ByAge((s, j) => ledgers.Value is { } all ? entry(all[j])[s].Value : 0);

    private Matrix<double> ByAge(Func<int, int, double> cell) => Arrays.Matrix(Economy.Ages, Economy.Groups, cell);
}
