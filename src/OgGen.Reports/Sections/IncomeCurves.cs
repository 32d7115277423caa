namespace OgGen.Reports;

/// <summary>A report's curves over the percentiles of income in the baseline.</summary>
internal sealed class IncomeCurves
{
    // With fewer records, a percentile would hold too few to show more than noise.
    private const int EnoughForPercentiles = 5000;

    private readonly SideBySide sides;
    private readonly Model model;
    private readonly TableRequest request;
    private readonly GroupedRecords records;
    private readonly double[] places;

    public IncomeCurves(SideBySide sides)
    {
        var count = sides.Baseline.Count >= EnoughForPercentiles ? 100 : 10;
        (this.sides, model, request) = (sides, sides.Baseline.Model, new() { By = Breakdown.Quantiles(count) });
        (records, places) =
            (new(model, sides.Baseline, request), [.. Enumerable.Range(0, count).Select(i => (i + 0.5) * 100 / count)]);
    }

    public Chart Gains() =>
        Frame("Share of income", "%", Series("Change", sides.Tabulate(request).Winners()["pc_aftertaxinc"].ToArray()));

    public Chart AverageRates()
    {
        var income = records.Total(sides.Baseline.Calculate(model.Income!), model.Income!);
        double[] Rates(Calculation side)
        {
            var totals = Array.ConvertAll(model.Totalled, column => records.Total(side.Calculate(column), column));
            return [.. income.Select((whole, row) => whole > 0
                ? 100 * OutcomeTotals.Of(model, [.. totals.Select(one => one[row])]).Revenue / whole
                : double.NaN)];
        }

        // Against almost no income a benefit is a rate of thousands, which would flatten the rest.
        double[] Shown(Calculation side) => Array.ConvertAll(Rates(side), rate => rate < -100 ? double.NaN : rate);
        return BothSides("Average rate", Shown);
    }

    public Chart MarginalRates()
    {
        var weights = records.Count();
        double[] Mean(Calculation side)
        {
            // A step would count a jump as a huge rate.
            var rates = RecordRates.Of(side, new() { IsExact = side.Law.Rules.Describe is not null }).Revenue;
            return Numbers.Combine(records.Total(rates), weights, (total, weight) => 100 * total / weight);
        }

        return BothSides("Mean marginal rate", Mean);
    }

    private static Chart Frame(string label, string suffix, params ChartSeries[] series) =>
        new("", "Percentile of income in the baseline", label)
        {
            Series = series,
            Height = 360,
            IncludesZero = true,
            ValueSuffix = suffix,
        };

    // Red means a loss everywhere in a report.
    private Chart BothSides(string label, Func<Calculation, double[]> rates) => Frame(
        label,
        "%",
        Series("Baseline", rates(sides.Baseline)) with { Color = Palette.DarkGrey },
        Series("Reform", rates(sides.Reform)) with { Color = Palette.Blue });

    private ChartSeries Series(string name, double[] byRow) =>
        new(name, places, [.. byRow.Take(places.Length).Select(value => Math.Round(value, 6))]);
}
