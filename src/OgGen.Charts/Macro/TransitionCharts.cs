using OgGen.Macro;

namespace OgGen.Charts;

/// <summary>Pictures of transition paths.</summary>
public static class TransitionCharts
{
    private const int PeriodsCompared = 50;

    /// <summary>
    /// The economy and the budget over time, in a baseline and perhaps a reform; and then the reform's changes in the first fifty
    /// periods, and its gains by generation.
    /// </summary>
    public static IReadOnlyDictionary<string, Chart> Of(TransitionPath baseline, TransitionPath? reform = null)
    {
        Chart OverTime(string title, string label, Func<TransitionPeriod, double> read)
        {
            ChartSeries Line(string name, TransitionPath path) =>
                new(name, [.. path.Periods.Select(period => period.Year)], [.. path.Periods.Select(read)]);
            return new(title, "Year", label)
            {
                Series = reform is null
                    ? [Line("Baseline", baseline)]
                    : [Line("Baseline", baseline), Line("Reform", reform) with { Style = SeriesStyle.Dashed }],
            };
        }

        Chart OverGdp(string title, Func<SteadyGovernment, double> read)
        {
            var chart = OverTime(title, "Share of GDP", period => read(period.Government) / period.Aggregates.Output);
            return chart with { YFormat = ".1%", IncludesZero = true };
        }

        const string PerHead = "Per head, without trend growth";
        var charts = new Dictionary<string, Chart>
        {
            ["Y"] = OverTime("GDP", PerHead, period => period.Aggregates.Output),
            ["C"] = OverTime("Consumption", PerHead, period => period.Aggregates.Consumption),
            ["K"] = OverTime("Capital", PerHead, period => period.Aggregates.Capital),
            ["L"] = OverTime("Labor", "Effective labor per head", period => period.Aggregates.Labor),
            ["r"] = OverTime("Interest rate", "Per period", period => period.Prices.InterestRate) with { YFormat = ".2%" },
            ["w"] = OverTime("Wage", "Without trend growth", period => period.Prices.Wage),
            ["revenue"] = OverGdp("Revenue", budget => budget.Revenue),
            ["purchases"] = OverGdp("Government purchases", budget => budget.Purchases),
            ["debt"] = OverGdp("Government debt", budget => budget.Debt),
        };
        if (reform is not null)
        {
            var comparison = new TransitionComparison(baseline, reform, PeriodsCompared);
            (charts["percent_changes"], charts["generations"]) = (Changes(comparison), Gains(comparison));
        }

        return charts;
    }

    private static Chart Changes(TransitionComparison comparison)
    {
        ChartSeries Line(string label, string name) => new(label, comparison.Years, comparison.PercentChange(name).ByPeriod);
        return new("The reform's changes", "Year", "Change from the baseline")
        {
            Series = [Line("GDP", "Y"), Line("Consumption", "C"), Line("Capital", "K"), Line("Labor", "L"), Line("Wage", "w")],
            ValueSuffix = "%",
            IncludesZero = true,
            Note = comparison.Reform.Closure,
        };
    }

    private static Chart Gains(TransitionComparison comparison)
    {
        var values = comparison.Baseline.Model.Values;
        var generations = comparison.Generations.Take(2 * values.ActivePeriods).ToArray();
        double[] births = [.. generations.Select(generation => generation.BirthYear)];
        return new("Gains by generation and lifetime income", "Year of birth", "Worth, as a rise in remaining consumption")
        {
            Series =
            [
                .. WealthMoments.PercentileRanges(values.GroupShares).Select((group, j) =>
                    new ChartSeries(group, births, [.. generations.Select(generation => generation.ByGroup[j])])),
            ],
            MarkedX = births[values.ActivePeriods - 1],
            Legend = LegendPosition.Beside,
            ValueSuffix = "%",
            IncludesZero = true,
            Note = "Those left of the dashed line are adults when the reform starts. Government purchases give no utility.",
        };
    }
}
