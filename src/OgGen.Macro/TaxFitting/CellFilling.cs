namespace OgGen.Macro;

/// <summary>Gives the ages that have no good fit of their own a function from those around them.</summary>
internal static class CellFilling
{
    private const double OutlierDeviations = 3.5;

    /// <summary>Marks the cells whose error per row is far above that of the rate's other cells, in all years.</summary>
    public static void MarkOutliers(TaxFitCell[] cells)
    {
        double ErrorPerRow(int i) => cells[i].SquaredError!.Value / cells[i].Rows;

        // The worst cells inflate the deviation and so hide others, which a second test finds.
        foreach (var rate in TaxRates.All.Concat(TaxRates.All))
        {
            int[] tested = [.. Enumerable.Range(0, cells.Length)
                .Where(i => cells[i] is { Status: TaxFitStatus.Fitted, SquaredError: > 0 } && cells[i].Rate == rate)];
            if (tested.Length == 0)
            {
                continue;
            }

            var mean = tested.Average(ErrorPerRow);
            var limit = mean + OutlierDeviations * Math.Sqrt(tested.Average(i => Math.Pow(ErrorPerRow(i) - mean, 2)));
            foreach (var i in tested.Where(i => ErrorPerRow(i) > limit))
            {
                cells[i] = cells[i] with { Status = TaxFitStatus.Outlier };
            }
        }
    }

    /// <summary>Fills one rate's cells of one year, coefficient by coefficient.</summary>
    public static void Fill(ArraySegment<TaxFitCell> ages, string tableName)
    {
        int[] good = [.. Enumerable.Range(0, ages.Count).Where(s => ages[s].Status == TaxFitStatus.Fitted)];
        if (good.Length == 0)
        {
            var fullest = ages.MaxBy(cell => cell.Rows)!;
            throw new InputException(
                $"{tableName}, {fullest.Year}: No age has a good fit to {fullest.Rate.OgCoreName()}. A fit needs "
                + $"{CellFitter.FewestRows} rows, and the most in the sample are {fullest.Rows}, at age {fullest.Age}. "
                + $"Add rows, or pool the ages.{fullest.Sample.Losses}");
        }

        foreach (var s in Enumerable.Range(0, ages.Count).Except(good))
        {
            var before = good.LastOrDefault(other => other < s, good[0]);
            var after = good.FirstOrDefault(other => other > s, good[^1]);
            var (from, to) = (ages[before].Coefficients, ages[after].Coefficients);
            var share = before == after ? 0 : (double)(s - before) / (after - before);
            ages[s] = ages[s] with { Coefficients = Arrays.Vector(from.Length, k => from[k] + share * (to[k] - from[k])) };
        }
    }
}
