namespace OgGen.Macro;

/// <summary>How far the households' own tax functions are from a row's rate, before any free constant is added.</summary>
internal static partial class Residuals
{
    /// <summary>
    /// Powers are slow, so they are taken once, here. The blend's elasticities then carry the slopes of its two parts.
    /// </summary>
    [CalcFunction]
    public static void Dep(in DepShape shape, ref Observation row)
    {
        var (labor, capital) = (LaborPart(shape, row.Labor), CapitalPart(shape, row.Capital));
        var blend = row.RootWeight * TaxFunctions.Blend(labor, capital, shape.Share);
        row.Residual = blend - row.RootWeight * row.Rate;
        row.ByLaborPart = blend * shape.Share / labor;
        row.ByCapitalPart = blend * (1 - shape.Share) / capital;
        row.Slope7 = blend * Math.Log(labor / capital);
    }

    /// <summary>After <see cref="Dep"/>, the derivative of each term is the residual's in that part's coefficients.</summary>
    [CalcFunction(Derivatives = true)]
    public static void DepParts(in DepShape shape, ref Observation row)
    {
        row.LaborTerm = row.ByLaborPart * LaborPart(shape, row.Labor);
        row.CapitalTerm = row.ByCapitalPart * CapitalPart(shape, row.Capital);
    }

    [CalcFunction(Derivatives = true)]
    public static void DepTotalIncome(in DepShape shape, ref Observation row) =>
        row.Residual = row.RootWeight * (LaborPart(shape, row.Labor + row.Capital) - row.Rate);

    [CalcFunction(Derivatives = true)]
    public static void Gs(in GsShape shape, ref Observation row) => row.Residual = row.RootWeight
        * (TaxFunctions.Gs(row.Labor + row.Capital, shape.Top, shape.Power, shape.Scale, shape.IsMarginal) - row.Rate);

    private static double LaborPart(in DepShape shape, double income) =>
        RampFrame.Shifted(income, shape.LaborQuadratic, shape.LaborLinear, shape.LaborHigh, shape.LaborLow);

    private static double CapitalPart(in DepShape shape, double income) =>
        RampFrame.Shifted(income, shape.CapitalQuadratic, shape.CapitalLinear, shape.CapitalHigh, shape.CapitalLow);
}
