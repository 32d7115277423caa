namespace OgGen.Macro;

/// <summary>A household's taxes.</summary>
internal static partial class TaxFunctions
{
    /// <summary>The income tax rates at a household's incomes in currency.</summary>
    [CalcFunction(Derivatives = true)]
    public static void Rates(in TaxCode code, ref Household household)
    {
        var at = household.Age * TaxCode.TableWidth;
        household.AverageRate = AverageRate(code.Curve, code.AverageTable, at, household.TaxableLabor, household.TaxableCapital);
        household.LaborRate =
            MarginalRate(code, code.LaborTable, at, household.TaxableLabor, household.TaxableCapital, onLabor: true);
        household.CapitalRate =
            MarginalRate(code, code.CapitalTable, at, household.TaxableLabor, household.TaxableCapital, onLabor: false);
    }

    public static double IncomeTax(in Household household, double earnings, double interest) =>
        household.AverageRate * (household.LaborTaxCompliance * earnings + household.CapitalTaxCompliance * interest);

    public static double IncomeAndPayrollTax(in Household household, double earnings, double interest) =>
        IncomeTax(household, earnings, interest) + household.PayrollTaxRate * earnings;

    public static double WealthTax(in TaxCode code, in Household household) =>
        household.WealthTaxCompliance * code.WealthTopRate * WealthPhaseIn(code, household.Wealth) * household.Wealth;

    /// <summary>The wealth tax on one more unit than some wealth.</summary>
    public static double MarginalWealthRate(in TaxCode code, in Household household, double wealth)
    {
        var phaseIn = WealthPhaseIn(code, wealth);
        return household.WealthTaxCompliance * code.WealthTopRate * phaseIn * (2 - phaseIn);
    }

    /// <summary>One function at some incomes. Its coefficients fill <paramref name="line"/>.</summary>
    public static double Rate(TaxCurve curve, ImmutableArray<double> line, bool isMarginal, double labor, double capital) =>
        isMarginal
            ? MarginalRate(new() { Curve = curve }, line, 0, labor, capital, onLabor: true)
            : AverageRate(curve, line, 0, labor, capital);

    /// <summary>A rate that climbs from low to high as a ratio of quadratics.</summary>
    public static (double Rate, double Slope) Ramp(double income, double quadratic, double linear, double high, double low)
    {
        var climb = (quadratic * income + linear) * income;
        return (low + (high - low) * climb / (climb + 1), (high - low) * (2 * quadratic * income + linear)
            / ((climb + 1) * (climb + 1)));
    }

    /// <summary>The Cobb–Douglas mean of a rate on labor and one on capital.</summary>
    public static double Blend(double laborPart, double capitalPart, double share) =>
        Math.Pow(laborPart, share) * Math.Pow(capitalPart, 1 - share);

    public static double Gs(double income, double top, double power, double scale, bool isMarginal) =>
        top * (1 - Math.Pow(1 + scale * Math.Pow(income, power), isMarginal ? -1 - 1 / power : -1 / power));

    private static double WealthPhaseIn(in TaxCode code, double wealth) =>
        wealth > 0 ? code.WealthSteepness * wealth / (code.WealthSteepness * wealth + code.WealthOffset) : 0;

    // In what follows, an age's coefficients start at table[at], in OG-Core's order.
    private static double AverageRate(TaxCurve curve, ImmutableArray<double> table, int at, double labor, double capital) =>
        curve switch
        {
            TaxCurve.Dep => Dep(table, at, labor, capital).Rate,
            TaxCurve.DepTotalIncome => DepTotalIncome(table, at, labor + capital).Rate,
            TaxCurve.Gs => Gs(labor + capital, table[at], table[at + 1], table[at + 2], isMarginal: false),
            TaxCurve.Hsv => 1 - table[at] * Math.Pow(labor + capital, -table[at + 1]),
            _ => table[at],
        };

    private static double MarginalRate(
        in TaxCode code, ImmutableArray<double> table, int at, double labor, double capital, bool onLabor)
    {
        var income = labor + capital;
        switch (code.Curve)
        {
            case TaxCurve.Dep:
                var (rate, byLabor, byCapital) = Dep(table, at, labor, capital);
                return code.DerivesMarginalRates ? rate + income * (onLabor ? byLabor : byCapital) : rate;
            case TaxCurve.DepTotalIncome:
                var (totalRate, byIncome) = DepTotalIncome(table, at, income);
                return code.DerivesMarginalRates ? totalRate + income * byIncome : totalRate;
            case TaxCurve.Gs:
                return Gs(income, table[at], table[at + 1], table[at + 2], isMarginal: true);
            case TaxCurve.Hsv:
                return 1 - table[at] * (1 - table[at + 1]) * Math.Pow(income, -table[at + 1]);
            default:
                return table[at];
        }
    }

    private static (double Rate, double ByLabor, double ByCapital) Dep(
        ImmutableArray<double> table, int at, double labor, double capital)
    {
        var (laborRate, laborSlope) = Ramp(labor, table[at], table[at + 1], high: table[at + 4], low: table[at + 7]);
        var (capitalRate, capitalSlope) = Ramp(capital, table[at + 2], table[at + 3], high: table[at + 5], low: table[at + 8]);
        var share = table[at + 6];
        var laborPart = laborRate + table[at + 9];
        var capitalPart = capitalRate + table[at + 10];
        var blend = Blend(laborPart, capitalPart, share);
        return (blend + table[at + 11], blend * share * laborSlope / laborPart, blend * (1 - share) * capitalSlope / capitalPart);
    }

    private static (double Rate, double ByIncome) DepTotalIncome(ImmutableArray<double> table, int at, double income)
    {
        var (rate, slope) = Ramp(income, table[at], table[at + 1], high: table[at + 2], low: table[at + 3]);
        return (rate + table[at + 4] + table[at + 5], slope);
    }
}
