using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>A steady state's funded pension accounts, which are all zero unless <c>fdc_tau</c> is positive.</summary>
public sealed class SteadyAccounts
{
    private readonly Solution solution;

    internal SteadyAccounts(Solution solution) => this.solution = solution;

    /// <summary><c>F</c>: what the accounts have invested.</summary>
    [JsonPropertyName("F")]
    public double Assets => solution.Totals.Accounts.Value;

    /// <summary><c>agg_fdc_contrib</c>: what is paid in.</summary>
    [JsonPropertyName("agg_fdc_contrib")]
    public double Contributions => solution.Totals.Contributions.Value;

    /// <summary><c>agg_fdc_benefits</c>: what is paid out.</summary>
    [JsonPropertyName("agg_fdc_benefits")]
    public double Benefits => BenefitsByHousehold.PointwiseMultiply(solution.Shares).Enumerate().Sum();

    /// <summary><c>fdc_payroll_transfer</c>: the contributions that the government pays.</summary>
    [JsonPropertyName("fdc_payroll_transfer")]
    public double PublicContributions => solution.Markets.PublicContributions.Value;

    /// <summary><c>fdc_spread</c>: the part of the accounts' return that the government keeps.</summary>
    [JsonPropertyName("fdc_spread")]
    public double Spread => solution.Markets.AccountSpread.Value;

    /// <summary><c>fdc_fund_revenue</c>: the spread, if it is positive.</summary>
    [JsonPropertyName("fdc_fund_revenue")]
    public double FundRevenue => Math.Max(Spread, 0);

    /// <summary><c>fdc_fund_transfer</c>: the size of the spread, if it is negative.</summary>
    [JsonPropertyName("fdc_fund_transfer")]
    public double FundSubsidy => Math.Max(-Spread, 0);

    /// <summary><c>fdc_R</c>: the ages before benefits start, or S without accounts.</summary>
    [JsonPropertyName("fdc_R")]
    public int WorkingAges => solution.Economy.Accounts is null ? solution.Economy.Ages : solution.Economy.Pensions.WorkingAges;

    /// <summary><c>fdc_contrib</c>: what each age (rows) and group pays in.</summary>
    [JsonPropertyName("fdc_contrib")]
    public Matrix<double> ContributionsByHousehold => solution.ByLedger(ledger => ledger.Contributions);

    /// <summary><c>fdc_benefits</c>: what each receives.</summary>
    [JsonPropertyName("fdc_benefits")]
    public Matrix<double> BenefitsByHousehold => solution.ByGroup((group, age) => group.AccountBenefit(age));

    /// <summary><c>fdc_holdings</c>: what each holds at the end of the age.</summary>
    [JsonPropertyName("fdc_holdings")]
    public Matrix<double> HoldingsByHousehold => solution.ByLedger(ledger => ledger.Holdings);
}
