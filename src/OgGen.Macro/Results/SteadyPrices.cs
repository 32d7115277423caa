using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>
/// Prices in a steady state or a period of a transition, in units of the last industry's output. Rates are per model period.
/// </summary>
public sealed class SteadyPrices
{
    private readonly Solution solution;

    internal SteadyPrices(Solution solution) => this.solution = solution;

    /// <summary><c>r</c>: the return on capital, after business taxes and depreciation.</summary>
    [JsonPropertyName("r")]
    public double InterestRate => solution.Prices.InterestRate.Value;

    /// <summary><c>r_p</c>: the return on households' mix of capital and government debt.</summary>
    [JsonPropertyName("r_p")]
    public double PortfolioReturn => solution.Prices.Return.Value;

    /// <summary><c>r_gov</c>: the interest rate on the government's debt.</summary>
    [JsonPropertyName("r_gov")]
    public double DebtRate => solution.Prices.DebtRate.Value;

    /// <summary><c>w</c>: the pay for a unit of effective labor.</summary>
    [JsonPropertyName("w")]
    public double Wage => solution.Prices.Wage.Value;

    /// <summary><c>p_tilde</c>: the price of the composite good, with sales taxes.</summary>
    [JsonPropertyName("p_tilde")]
    public double Consumption => solution.Prices.Consumption.Value;

    /// <summary><c>factor</c>: the currency in one model unit.</summary>
    [JsonPropertyName("factor")]
    public double CurrencyPerUnit => solution.Prices.Factor.Value;

    /// <summary><c>p_m</c>: the price of each industry's output.</summary>
    [JsonPropertyName("p_m")]
    public ImmutableArray<double> ByIndustry => Solution.Values(solution.Prices.IndustryPrices);

    /// <summary><c>p_i</c>: the price of each good, before sales tax.</summary>
    [JsonPropertyName("p_i")]
    public ImmutableArray<double> ByGood => Solution.Values(solution.Prices.GoodPrices);
}
