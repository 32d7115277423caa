using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>
/// Production, capital and spending in a steady state or a period of a transition, per head and with trend growth removed.
/// </summary>
public sealed class SteadyAggregates
{
    private readonly Solution solution;

    internal SteadyAggregates(Solution solution) => this.solution = solution;

    /// <summary><c>Y</c>: GDP.</summary>
    [JsonPropertyName("Y")]
    public double Output => solution.Prices.Output.Value;

    /// <summary><c>K</c>: private capital.</summary>
    [JsonPropertyName("K")]
    public double Capital => solution.Prices.Capital.Value;

    /// <summary><c>K_d</c>: the private capital that residents own.</summary>
    [JsonPropertyName("K_d")]
    public double DomesticCapital => solution.Markets.DomesticCapital.Value;

    /// <summary><c>K_f</c>: the private capital that foreigners own, which may be negative.</summary>
    [JsonPropertyName("K_f")]
    public double ForeignCapital => solution.Markets.ForeignCapital.Value;

    /// <summary><c>K_g</c>: infrastructure.</summary>
    [JsonPropertyName("K_g")]
    public double PublicCapital => solution.Markets.PublicCapital.Value;

    /// <summary><c>B</c>: households' wealth, outside funded accounts.</summary>
    [JsonPropertyName("B")]
    public double Savings => solution.Totals.Savings.Value;

    /// <summary><c>L</c>: effective labor.</summary>
    [JsonPropertyName("L")]
    public double Labor => solution.Totals.Labor.Value;

    /// <summary><c>N</c>: the time spent working.</summary>
    [JsonPropertyName("N")]
    public double TimeAtWork => solution.Sum(household => household.Labor);

    /// <summary><c>C</c>: consumption of the composite good.</summary>
    [JsonPropertyName("C")]
    public double Consumption => solution.Totals.Consumption.Value;

    /// <summary><c>RM</c>: what households receive from abroad.</summary>
    [JsonPropertyName("RM")]
    public double Remittances => solution.Prices.Remittances.Value;

    /// <summary><c>BQ</c>: each group's bequests or, if they are pooled, their sum alone, which JSON gives as a number.</summary>
    [JsonPropertyName("BQ")]
    public ImmutableArray<double> Bequests =>
        solution.Economy.PoolsBequests
            ? [solution.Totals.Bequests.Value]
            : [.. solution.GroupTotals.Select(group => group.Bequests.Value)];

    /// <summary><c>I_total</c>: all that is added to private capital, before depreciation.</summary>
    [JsonPropertyName("I_total")]
    public double GrossInvestment => solution.Markets.GrossInvestment.Value;

    /// <summary><c>I</c>: that, less the wealth that immigrants bring.</summary>
    [JsonPropertyName("I")]
    public double Investment => GrossInvestment - solution.Economy.Rules.Growth * solution.Totals.ImmigrantWealth.Value;

    /// <summary><c>I_d</c>: residents' part of investment.</summary>
    [JsonPropertyName("I_d")]
    public double DomesticInvestment => solution.Markets.DomesticInvestment.Value;

    /// <summary><c>Y_m</c>: each industry's output, in its own units.</summary>
    [JsonPropertyName("Y_m")]
    public ImmutableArray<double> OutputByIndustry => Solution.Values(solution.Prices.IndustryOutput);

    /// <summary><c>K_m</c>: each industry's capital.</summary>
    [JsonPropertyName("K_m")]
    public ImmutableArray<double> CapitalByIndustry => Solution.Values(solution.Prices.IndustryCapital);

    /// <summary><c>L_m</c>: each industry's effective labor.</summary>
    [JsonPropertyName("L_m")]
    public ImmutableArray<double> LaborByIndustry => Solution.Values(solution.Prices.IndustryLabor);

    /// <summary><c>C_i</c>: consumption of each good.</summary>
    [JsonPropertyName("C_i")]
    public ImmutableArray<double> ConsumptionByGood =>
        Arrays.Vector(solution.Economy.Goods.Length, i => solution.Markets.GoodDemand(i).Value);

    /// <summary><c>resource_constraint_error</c>: each industry's output less its uses.</summary>
    [JsonPropertyName("resource_constraint_error")]
    public ImmutableArray<double> ResourceErrors =>
        Arrays.Vector(solution.Economy.Industries.Length, solution.Markets.ResourceError);
}
