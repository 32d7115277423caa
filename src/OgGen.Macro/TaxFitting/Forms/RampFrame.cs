namespace OgGen.Macro;

/// <summary>The rules that the two DEP forms share for a curve that climbs from a low rate to a high one.</summary>
internal static class RampFrame
{
    private const double Least = 1e-12, HighestTop = 0.8;

    /// <summary>The least rate among the rows in the lowest tenth of one income.</summary>
    public static double LowRate(RatePoint[] points, Func<RatePoint, double> income)
    {
        var limit = TaxSample.LowestTenth(Array.ConvertAll(points, point => income(point)));
        var below = Array.FindAll(points, point => income(point) < limit);
        return (below.Length > 0 ? below : Array.FindAll(points, point => income(point) == limit)).Min(point => point.Rate);
    }

    /// <summary>The coefficients of an income's square and of the income, which stand at a place and the next.</summary>
    public static Unknown[] Climb(int place, RatePoint[] points, Func<RatePoint, double> income, double greatestQuadratic = 9999)
    {
        var weight = points.Sum(point => point.Weight);
        var meanSquare = points.Sum(point => point.Weight * income(point) * income(point)) / weight;
        var mean = points.Sum(point => point.Weight * income(point)) / weight;
        return [new(place, Least, greatestQuadratic, 1e-3, 1 / meanSquare), new(place + 1, Least, 9999, 1e-2, 1 / mean)];
    }

    public static Unknown Top(int place, double low)
    {
        var least = Math.Max(low, 0) + 1e-4;
        return new(place, least, Math.Max(least, HighestTop), 0.02);
    }

    /// <summary>What is added to the curve to keep it above zero.</summary>
    public static double Shift(double high, double low) => Math.Max(-low, 0) + 0.01 * (high - low);

    public static double Shifted(double income, double quadratic, double linear, double high, double low) =>
        TaxFunctions.Ramp(income, quadratic, linear, high, low).Rate + Shift(high, low);
}
