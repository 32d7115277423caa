namespace OgGen.Tax;

/// <summary>The response of any quantity to a change in its after-tax price and in after-tax income.</summary>
/// <param name="PriceElasticity">The elasticity with respect to the after-tax price.</param>
/// <param name="IncomeElasticity">The elasticity with respect to after-tax income.</param>
public readonly record struct QuantityResponse(double PriceElasticity, double IncomeElasticity = 0)
{
    private const double LeastPrice = 0.01;
    private const double LeastIncome = 1;

    /// <summary>The change in a quantity. Prices count as at least 0.01, and incomes as at least 1.</summary>
    public double Change(double quantity, (double Before, double After) price, (double Before, double After) income = default) =>
        quantity * ((PriceElasticity * Growth(price, LeastPrice)) + (IncomeElasticity * Growth(income, LeastIncome)));

    /// <summary>The change in earnings, whose price is one less the marginal tax rate.</summary>
    public double LaborChange(
        double earnings, (double Before, double After) marginalRate, (double Before, double After) income = default) =>
        Change(earnings, (1 - marginalRate.Before, 1 - marginalRate.After), income);

    private static double Growth((double Before, double After) value, double least) =>
        (Math.Max(value.After, least) / Math.Max(value.Before, least)) - 1;
}
