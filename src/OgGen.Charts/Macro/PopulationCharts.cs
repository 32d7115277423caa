using OgGen.Macro;

namespace OgGen.Charts;

/// <summary>Pictures of a population's rates and of its path.</summary>
public static class PopulationCharts
{
    private const string AgeLabel = "Age s";
    private const string ShareLabel = "Share of the population";
    private const string Source = "Source: UN Population Data";

    /// <summary>All the charts of a projection, under the names of OG-UK's files.</summary>
    public static IReadOnlyDictionary<string, Chart> Of(PopulationProjection projection)
    {
        var (rates, active) = (projection.Dynamics, projection.Options.ActivePeriods);
        var periods = rates.Fertility.Length;
        return new Dictionary<string, Chart>
        {
            ["fert_rates"] = Fertility(rates.Fertility),
            ["mort_rates"] = Mortality(projection.Statistics.ObservedMortality(periods), rates.InfantMortality),
            ["imm_rates"] = Immigration(rates.Immigration),
            ["OrigVsFixSSpop"] = new("Original steady-state population distribution vs. fixed", AgeLabel, ShareLabel)
            {
                Series = [ByAge("Original", projection.StableDistribution),
                    ByAge("Fixed", projection.FixedDistribution, SeriesStyle.Dashed)],
                YFormat = ".1%",
            },
            ["OrigVsAdjImm"] = Immigration(rates.Immigration) with
            {
                Title = "Original immigration rates vs. adjusted",
                Series = [ByAge("Original", rates.Immigration),
                    ByAge("Adjusted", projection.AdjustedDynamics.Immigration, SeriesStyle.Dashed)],
            },
            ["PopDistPath"] = new("Population distribution at points in time path", AgeLabel, ShareLabel)
            {
                Series =
                [
                    Shares($"{projection.Statistics.DataYear}, observed",
                        AgeBins.Rebin(projection.Statistics.Populations[^1], periods)),
                    Shares($"Period 0 ({projection.FirstYear})", projection.Population(0)) with { Style = SeriesStyle.Dashed },
                    Shares($"Period {active / 2}", projection.Population(active / 2)),
                    Shares($"Period {active}", projection.Population(active)),
                    Shares("Steady state", projection.FixedDistribution),
                ],
                YFormat = ".1%",
            },
        };
    }

    /// <summary>Births per person in each period of life.</summary>
    public static Chart Fertility(IReadOnlyList<double> rates) =>
        new("Fertility rates by age", AgeLabel, "Births per person")
        {
            Series = [ByAge("Fertility", rates, SeriesStyle.LineWithPoints)],
            Note = Source,
        };

    /// <summary>Mortality as observed, from infancy on, and the limit that the model puts on life.</summary>
    public static Chart Mortality(IReadOnlyList<double> observed, double infantMortality) =>
        new("Mortality rates by age", AgeLabel, "Deaths per person")
        {
            Series =
            [
                new("Mortality rates", Periods(0, observed.Count), [infantMortality, .. observed])
                {
                    Style = SeriesStyle.LineWithPoints,
                },
                new("Infant mortality", [0], [infantMortality]) { Color = Palette.Of(2) },
                new("Artificial limit", [observed.Count], [1]) { Color = Palette.Red },
            ],
            Note = Source,
        };

    /// <summary>Net immigration in each period of life.</summary>
    public static Chart Immigration(IReadOnlyList<double> rates) =>
        new("Immigration rates by age", AgeLabel, "Net arrivals per person")
        {
            Series = [ByAge("Immigration", rates)],
            IncludesZero = true,
        };

    private static ChartSeries ByAge(string name, IReadOnlyList<double> values, SeriesStyle style = SeriesStyle.Line) =>
        new(name, Periods(1, values.Count), values) { Style = style };

    private static ChartSeries Shares(string name, IReadOnlyList<double> people)
    {
        var total = people.Sum();
        return ByAge(name, [.. people.Select(count => count / total)]);
    }

    private static double[] Periods(int first, int last) =>
        [.. Enumerable.Range(first, last - first + 1).Select(period => (double)period)];
}
