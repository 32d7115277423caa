using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Charts;

/// <summary>Pictures of fitted tax functions over their data.</summary>
public static class TaxFunctionCharts
{
    private const int RowsShown = 300, Bins = 40;

    // A few very high incomes would squeeze all the rest against the axis.
    private const double ShareShown = 0.995;

    /// <summary>
    /// Some of a cell's rows by total income, their mean rates in bins of income, and the function's mean in the same bins.
    /// </summary>
    public static Chart Of(TaxFitCell cell)
    {
        var points = Array.FindAll(cell.ReadPoints(), point => point.Weight > 0);
        Array.Sort(Array.ConvertAll(points, point => point.Income), points);
        points = points[..(int)Math.Ceiling(ShareShown * points.Length)];
        RatePoint[] rows = [.. points.Where((_, i) => i % (points.Length / RowsShown + 1) == 0)];
        var rowIncomes = Array.ConvertAll(rows, row => Math.Round(row.Income));
        var rowRates = Array.ConvertAll(rows, row => Math.Round(row.Rate, 4));

        // Bins are equally wide in the root of income, which gives high incomes their share of the line.
        var bins = points
            .GroupBy(point => Math.Min((int)(Bins * Math.Sqrt(point.Income / points[^1].Income)), Bins - 1))
            .ToArray();
        double[] Means(Func<RatePoint, double> value) => Array.ConvertAll(
            bins, bin => Math.Round(bin.Sum(point => point.Weight * value(point)) / bin.Sum(point => point.Weight), 5));
        var incomes = Means(point => point.Income);

        var ages = cell.Age is { } age ? Invariant($"age {age}") : "all ages";
        return new(Invariant($"{Title(cell.Rate)}, {cell.Year}, {ages}"), "Labor and capital income", "Rate")
        {
            Series =
            [
                new("Some of the rows", rowIncomes, rowRates) { Style = SeriesStyle.Points, Color = "#c3c9d1" },
                new("Mean of the rows", incomes, Means(point => point.Rate)) { Style = SeriesStyle.Points, Color = Palette.Blue },
                new("Fitted mean", incomes, Means(point => cell.RateAt(point.Labor, point.Capital))) { Color = Palette.Red },
            ],
            XFormat = ",.0f",
            YFormat = ".0%",
            IncludesZero = true,
            Note = Invariant($"{cell.Rows:N0} rows, of which the highest 0.5% by income are not shown.")
                + (cell.Status == TaxFitStatus.Fitted ? "" : " The function is filled in from other ages."),
        };
    }

    /// <summary>
    /// Writes a web page for each rate, with a chart for each year. By age it writes one for each rate and year, such as
    /// <c>etr_2026.html</c>, with a chart for each age that has rows.
    /// </summary>
    public static void Save(TaxFit fit, string folder, CancellationToken cancellation = default)
    {
        Directory.CreateDirectory(folder);
        foreach (var cells in fit.Cells.GroupBy(cell => (cell.Rate, Year: fit.IsByAge ? cell.Year : (int?)null)))
        {
            var (rate, year) = cells.Key;
            var title = Invariant($"{Title(rate)}{(year is null ? "" : $" in {year}")}, fitted as {fit.Form}");
            var page = new HtmlPage(title).Heading(title, 1);
            foreach (var cell in cells.Where(cell => cell.Rows > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                page.Chart(Of(cell));
            }

            page.Save(Path.Combine(folder, Invariant($"{rate.OgCoreName()}{(year is null ? "" : $"_{year}")}.html")));
        }
    }

    private static string Title(TaxRate rate) => rate switch
    {
        TaxRate.Average => "Average tax rate",
        TaxRate.Labor => "Marginal rate on labor income",
        _ => "Marginal rate on capital income",
    };
}
