using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>Carries data past the last year of their growth factors and weights, and says by what rule.</summary>
internal static class Continuation
{
    public static Microdata Of(Microdata data, Projection projection)
    {
        var (growth, horizon) = (data.Growth!, projection.LastYear!.Value);
        var continued = growth with { Factors = growth.Factors.ContinuedTo(horizon), LastYear = int.MaxValue };
        List<string> notes = [.. data.Notes];
        if (horizon > growth.Factors.LastYear)
        {
            notes.Add(Note(growth.Factors));
        }

        if (growth.Weights is { } weights && horizon > growth.LastYear)
        {
            var last = growth.LastYear;
            var factor = 1 + projection.WeightGrowth ?? LastGrowth(data, weights, last);
            continued = continued with
            {
                Weights = year => year <= last ? weights(year) : weights(last).Times(Math.Pow(factor, year - last)),
            };
            notes.Add(Invariant($"After {last}, every weight grows by {100 * (factor - 1):0.###}% a year")
                + (projection.WeightGrowth is null ? ", as their total did in that year. --weight-growth replaces that." : "."));
        }

        return data with { Growth = continued, Notes = notes };
    }

    public static string Note(GrowthTable growth) =>
        Invariant($"After {growth.LastYear}, each growth factor keeps its value of that year. --growth-factors replaces that.");

    private static double LastGrowth(Microdata data, Func<int, ColumnSource> weights, int last) =>
        last > data.Year
            && weights(last).ToArray(data.Count).Sum() / weights(last - 1).ToArray(data.Count).Sum() is > 0 and var ratio
        && double.IsFinite(ratio)
            ? ratio
            : 1;
}
