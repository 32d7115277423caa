using System.Text.Json;

namespace OgGen.Macro;

/// <summary>Weighted means over all of a year's rows, of every age. A ratio whose divisor is zero is not finite.</summary>
public sealed record MicroAggregates
{
    internal MicroAggregates()
    {
    }

    /// <summary>The year.</summary>
    public int Year { get; internal init; }

    /// <summary><c>mean_income</c>: market income per unit.</summary>
    public double MeanIncome { get; internal init; }

    /// <summary><c>frac_tax_payroll</c>: the payroll tax's share of all tax.</summary>
    public double PayrollShare { get; internal init; }

    /// <summary><c>mean_etr</c>: tax, less any basic income, over market income.</summary>
    public double MeanAverageRate { get; internal init; }

    /// <summary><c>mean_mtrx</c>: the marginal rate on labor income, weighted by market income.</summary>
    public double MeanLaborRate { get; internal init; }

    /// <summary><c>mean_mtry</c>: the marginal rate on capital income, likewise.</summary>
    public double MeanCapitalRate { get; internal init; }

    /// <summary>The weighted total of <c>total_tax_liab</c>.</summary>
    public double Revenue { get; internal init; }

    /// <summary>The mean of one of the rates.</summary>
    public double Mean(TaxRate rate) => rate switch
    {
        TaxRate.Average => MeanAverageRate,
        TaxRate.Labor => MeanLaborRate,
        _ => MeanCapitalRate,
    };

    internal void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject($"{Year}");
        json.Write("mean_income", MeanIncome);
        json.Write("frac_tax_payroll", PayrollShare);
        json.Write("mean_etr", MeanAverageRate);
        json.Write("mean_mtrx", MeanLaborRate);
        json.Write("mean_mtry", MeanCapitalRate);
        json.WriteEndObject();
    }
}
