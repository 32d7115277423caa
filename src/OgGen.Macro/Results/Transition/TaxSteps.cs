namespace OgGen.Macro;

/// <summary>
/// One period's revenue in four steps: the baseline's, and then with the reform's law, its choices and its prices in turn.
/// </summary>
internal sealed class TaxSteps
{
    public TaxSteps(Solution baseline, Solution reform)
    {
        (Solution Law, Solution Choices, Prices Prices)[] steps =
        [
            (baseline, baseline, baseline.Prices), (reform, baseline, baseline.Prices), (reform, reform, baseline.Prices),
            (reform, reform, reform.Prices),
        ];
        Individual = [.. steps.Select(step => baseline.Economy.Cohorts.Sum(h => Owed(step.Law, h, step.Choices, step.Prices)))];
        Business =
            [.. steps.Select(step => Markets.BusinessTaxOf(step.Law.Economy, step.Choices.Prices, step.Prices.Wage).Value)];
    }

    public double[] Individual { get; }

    public double[] Business { get; }

    private static double Owed(Solution law, int household, Solution choices, Prices prices)
    {
        var (taxed, chosen) = (law.Households[household], choices.Households[household]);
        var (earnings, interest) = (prices.Wage.Value * chosen.Ability * chosen.Labor, prices.Return.Value * chosen.Wealth);
        (taxed.TaxableLabor, taxed.TaxableCapital) = (prices.Factor.Value * earnings, prices.Factor.Value * interest);
        TaxFunctions.Rates(law.Economy.Taxes, ref taxed);
        return TaxFunctions.IncomeAndPayrollTax(taxed, earnings, interest);
    }
}
