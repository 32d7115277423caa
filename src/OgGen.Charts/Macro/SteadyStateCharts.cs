using MathNet.Numerics.LinearAlgebra;
using OgGen.Macro;

namespace OgGen.Charts;

/// <summary>Pictures of steady states, and of their fit to the data.</summary>
public static class SteadyStateCharts
{
    /// <summary>Mean consumption, work and wealth over the life cycle, in a baseline and perhaps a reform.</summary>
    public static IReadOnlyDictionary<string, Chart> Of(SteadyState baseline, SteadyState? reform = null)
    {
        Chart Profile(string title, string label, Func<SteadyState, Matrix<double>> values) => new(title, "Age", label)
        {
            Series = reform is null
                ? [Mean("Baseline", baseline, values)]
                : [Mean("Baseline", baseline, values), Mean("Reform", reform, values) with { Style = SeriesStyle.Dashed }],
            IncludesZero = true,
        };

        return new Dictionary<string, Chart>
        {
            ["consumption"] = Profile("Consumption by age", "Mean, in currency", state =>
                state.Households.Consumption * state.Prices.CurrencyPerUnit),
            ["labor"] = Profile("Work by age", "Mean time at work", state => state.Households.Labor),
            ["wealth"] =
                Profile("Wealth by age", "Mean, in currency", state => state.Households.Wealth * state.Prices.CurrencyPerUnit),
        };
    }

    /// <summary>The model's moments against the data's, and the estimated discount factors.</summary>
    public static IReadOnlyDictionary<string, Chart> Of(DiscountEstimate estimate)
    {
        string[] groups = [.. WealthMoments.PercentileRanges(estimate.SteadyState.Model.Values.GroupShares)];
        var (shares, summaries) = (estimate.Moments[..groups.Length], estimate.Moments[groups.Length..]);
        ChartSeries Factors(string name, bool estimated) => Labelled(
            name, groups, SeriesStyle.Points,
            estimate.DiscountFactors.Select((factor, j) => estimate.Inference.Status[j] == EstimateStatus.Estimated == estimated
                ? factor
                : double.NaN));

        return new Dictionary<string, Chart>
        {
            ["wealth_shares"] = new("Shares of wealth: model against data", "Households, by wealth", "Share of all wealth")
            {
                Series = Compare(shares, groups),
                YFormat = ".0%",
                IncludesZero = true,
            },
            ["wealth_inequality"] = new("Inequality of wealth: model against data", "", "")
            {
                Series = Compare(summaries, [.. summaries.Select(moment => moment.Name)]),
                IncludesZero = true,
            },
            ["beta_annual"] = new("Annual discount factors", "Lifetime-income group", "beta_annual")
            {
                Series = [Factors("Estimated", estimated: true), Factors("At a bound, or not identified", estimated: false)],
            },
        };
    }

    private static ChartSeries[] Compare(IReadOnlyList<MomentFit> moments, string[] labels) =>
    [
        Labelled("Data", labels, SeriesStyle.Bars, moments.Select(moment => moment.Data)),
        Labelled("Model", labels, SeriesStyle.Bars, moments.Select(moment => moment.Model)),
    ];

    private static ChartSeries Labelled(string name, string[] labels, SeriesStyle style, IEnumerable<double> values) =>
        new(name, [.. labels.Select((_, place) => (double)place)], [.. values]) { Style = style, Labels = labels };

    private static ChartSeries Mean(string name, SteadyState state, Func<SteadyState, Matrix<double>> values)
    {
        var (shares, first, last) = (state.PopulationShares, state.Model.Values.StartingAge, state.Model.Values.EndingAge);
        var means = values(state).PointwiseMultiply(shares).RowSums().PointwiseDivide(shares.RowSums());
        return new(name, [.. means.Select((_, s) => first + (s + 0.5) * (last - first) / means.Count)], means.ToArray());
    }
}
