using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>The rows that a search fits, as records on which the forms' kernels run.</summary>
[Records("records/observation.json", Row = "Observation")]
internal sealed partial class Observations
{
    // The sides of a bin, in the logarithms of the incomes.
    private const double LaborStep = 0.35, CapitalStep = 0.6;

    /// <summary>Where a form leaves the residual's slope in each unknown.</summary>
    public static ImmutableArray<Column> Slopes { get; } = [Columns.Slope1, Columns.Slope2, Columns.Slope3, Columns.Slope4,
        Columns.Slope5, Columns.Slope6, Columns.Slope7];

    /// <summary>
    /// The rows in order of their values, with equal ones joined. A search then takes the same steps however the table
    /// was sorted, and whether a weight stands on one row or is spread over copies.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RatePoint[] Canonical(RatePoint[] points)
    {
        var sorted = Array.FindAll(points, point => point.Weight > 0);
        sorted.AsSpan().Sort((a, b) => a.Labor != b.Labor
            ? a.Labor.CompareTo(b.Labor)
            : (a.Capital, a.Rate, a.Weight).CompareTo((b.Capital, b.Rate, b.Weight)));
        var last = 0;
        foreach (var point in sorted.AsSpan(1))
        {
            var joined = sorted[last];
            if (point with { Weight = joined.Weight } == joined)
            {
                sorted[last] = joined with { Weight = joined.Weight + point.Weight };
            }
            else
            {
                sorted[++last] = point;
            }
        }

        return sorted[..(last + 1)];
    }

    /// <summary>A few hundred weighted means. They have nearly the rows' valleys, and are far quicker to search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RatePoint[] Binned(RatePoint[] points)
    {
        Dictionary<int, int> places = [];
        List<RatePoint> sums = [];
        foreach (var (labor, capital, rate, weight) in points)
        {
            var bin = ((int)(Math.Log(labor) / LaborStep) << 16) + (int)(Math.Log(capital) / CapitalStep);
            if (!places.TryGetValue(bin, out var place))
            {
                places[bin] = place = sums.Count;
                sums.Add(default);
            }

            var sum = sums[place];
            sums[place] = new(
                sum.Labor + weight * labor, sum.Capital + weight * capital, sum.Rate + weight * rate, sum.Weight + weight);
        }

        return [.. sums.Select(sum =>
            new RatePoint(sum.Labor / sum.Weight, sum.Capital / sum.Weight, sum.Rate / sum.Weight, sum.Weight))];
    }

    public static Observations Of(RatePoint[] points)
    {
        var (records, total) = (new Observations(points.Length), points.Sum(point => point.Weight));
        records.Write(Columns.Labor, 0, Array.ConvertAll(points, point => point.Labor));
        records.Write(Columns.Capital, 0, Array.ConvertAll(points, point => point.Capital));
        records.Write(Columns.Rate, 0, Array.ConvertAll(points, point => point.Rate));
        records.Write(Columns.RootWeight, 0, Array.ConvertAll(points, point => Math.Sqrt(point.Weight / total)));
        return records;
    }

    /// <summary>The mean squared error near a point, in the unknowns' own units.</summary>
    /// <param name="unknowns">How many slopes <paramref name="differentiate"/> gives.</param>
    /// <param name="differentiate">Fills in a tile's residuals and slopes.</param>
    /// <param name="isCentered">Whether a free constant takes the mean out of the residuals.</param>
    /// <param name="run">How to make the pass.</param>
    public LocalError Expand(int unknowns, Action<Tile> differentiate, bool isCentered, RunOptions run)
    {
        Column[] columns = [.. Slopes.AsSpan(0, unknowns), Columns.Residual, Columns.RootWeight];
        var size = columns.Length;
        var products = Sum(size * size, (tile, sums) =>
        {
            differentiate(tile);
            for (var i = 0; i <= unknowns; i++)
            {
                for (var k = i; k < size; k++)
                {
                    sums[i * size + k] += tile.Dot(columns[i], columns[k]);
                }
            }
        }, run);

        double Mean(int i) => isCentered ? products[i * size + size - 1] : 0;
        double Moment(int i, int k) => products[Math.Min(i, k) * size + Math.Max(i, k)] - Mean(i) * Mean(k);

        var error = new LocalError(unknowns) { Value = Moment(unknowns, unknowns), MeanResidual = Mean(unknowns) };
        for (var i = 0; i < unknowns; i++)
        {
            error.Gradient[i] = Moment(i, unknowns);
            for (var k = 0; k < unknowns; k++)
            {
                error.Curvature[i * unknowns + k] = Moment(i, k);
            }
        }

        return error;
    }
}
