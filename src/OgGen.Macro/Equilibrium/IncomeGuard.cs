namespace OgGen.Macro;

/// <summary>
/// Bends a Newton step so that incomes stay positive. With a negative return on savings, the old may work just enough to offset
/// their losses, and a straight step would take their incomes below zero, where a power of income has no value.
/// </summary>
internal sealed class IncomeGuard(Economy economy, Unknowns unknowns)
{
    /// <summary>A household is guarded if its losses take more than this part of its earnings.</summary>
    private const double Offset = 0.5;

    private const double AlmostNothing = 0.05;
    private const double MostShrinkage = -5;

    private readonly List<(int Household, Dual Income)> guarded = [];

    /// <summary>If incomes are about to leave the range of the tax function, says so.</summary>
    public static string? DescribeLimit(HouseholdRecords households, Economy economy)
    {
        const string Remedy = "where the tax function has no value. Use a linear tax_func_type, or lower beta_annual or chi_b";
        var (poorest, left) = households.Rows().Select(one => 1 + one.TaxableCapital / one.TaxableLabor).Index()
            .MinBy(one => one.Item);
        return economy.Taxes.Curve switch
        {
            TaxCurve.Hsv or TaxCurve.Gs or TaxCurve.DepTotalIncome when left < AlmostNothing =>
                $"At any lower return on savings the income of {economy.Run.Describe(poorest)} is negative, {Remedy}",
            TaxCurve.Dep when left < 1 =>
                $"At any lower return on savings the income from capital is further below zero, {Remedy}",
            _ => null,
        };
    }

    /// <summary>Notes whose incomes are at risk at a point, and how a step would change them.</summary>
    public void Watch(Prices atPoint, double[] point, double[] step)
    {
        guarded.Clear();
        if (atPoint.Return.Value >= 0 || economy.Taxes.Curve is not (TaxCurve.Hsv or TaxCurve.Gs))
        {
            return;
        }

        Dual Unknown(int place) => new(point[place], step[place]);
        var prices = new Prices(economy, unknowns, Unknown);
        for (var h = 0; h < unknowns.Households; h++)
        {
            var earnings = FullEarnings(prices, h) / (1 + Dual.Exp(0 - Unknown(unknowns.Work + h)));
            var losses = h % economy.Ages == 0 ? 0 : (0 - prices.Return) * Dual.Exp(Unknown(unknowns.Savings + h - 1));
            if (losses.Value > Offset * earnings.Value)
            {
                guarded.Add((h, earnings - losses));
            }
        }
    }

    /// <summary>After part of that step, sets their work so that their incomes fall by a factor, not by an amount.</summary>
    public void Bend(double[] point, double length)
    {
        if (guarded.Count == 0)
        {
            return;
        }

        var prices = new Prices(economy, unknowns, place => point[place]);
        foreach (var (h, (before, slope)) in guarded)
        {
            var change = length * slope / before;
            var income = before * (change < 0 ? Math.Exp(Math.Max(change, MostShrinkage)) : 1 + change);
            var work = (income - prices.Return.Value * Math.Exp(point[unknowns.Savings + h - 1])) / FullEarnings(prices, h).Value;
            if (work is > 0 and < 1)
            {
                point[unknowns.Work + h] = Math.Log(work / (1 - work));
            }
        }
    }

    private Dual FullEarnings(Prices prices, int household) =>
        prices.Wage * economy.Ability[household] * economy.Rules.TimeEndowment;
}
