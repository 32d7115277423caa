using OgGen.Macro;

namespace OgGen.Charts;

/// <summary>Pictures of lifetime earnings profiles.</summary>
public static class EarningsCharts
{
    private const string AgeLabel = "age-s";
    private const string LevelLabel = "ability";
    private const string LogLabel = "log ability";

    /// <summary>The last age with data. The profiles beyond it are extrapolated.</summary>
    private const double LastObservedAge = 80;

    /// <summary>
    /// The charts of the estimated wages, of those scaled, and of profiles made from them, under the names of OG-USA's files.
    /// </summary>
    /// <param name="profiles">The interpolated profiles.</param>
    /// <param name="yearlyAgeWeights">
    /// The population's share at each age from 21 to 100, by which the estimates are scaled.
    /// </param>
    public static IReadOnlyDictionary<string, Chart> Of(EarningsProfiles profiles, IReadOnlyList<double> yearlyAgeWeights)
    {
        var estimated = EarningsProfiles.Estimated();
        return Set(estimated, "_orig_unscaled", "Estimated hourly wages")
            .Concat(Set(estimated.Scale(yearlyAgeWeights, estimated.GroupShares), "_orig_scaled",
                "Estimated ability, scaled to a mean of 1"))
            .Concat(Set(profiles, "_intrp_scaled", "The model's ability, scaled to a mean of 1"))
            .ToDictionary();
    }

    private static IEnumerable<KeyValuePair<string, Chart>> Set(EarningsProfiles profiles, string suffix, string title)
    {
        double[][] levels = profiles.Ability.ToColumnArrays(), logs = profiles.Ability.PointwiseLog().ToColumnArrays();
        var ranges = WealthMoments.PercentileRanges(profiles.GroupShares);
        Chart Lines(double[][] groups, string label) => new(title, AgeLabel, label)
        {
            Series = [.. groups.Select((values, j) =>
                new ChartSeries(ranges[j], profiles.Ages, values) { Style = j < 10 ? SeriesStyle.Line : SeriesStyle.Dashed })],
            Legend = LegendPosition.Beside,
            MarkedX = LastObservedAge,
            Note = "Ages beyond the dashed line are extrapolated.",
        };
        Chart Surface(double[][] groups, string label) => new(title, AgeLabel, "ability type-j")
        {
            Surface = new(label, profiles.Ages, [.. profiles.GroupMidpoints.Select(rank => 100 * rank)], groups),
            Height = 650,
            Note = "Each lifetime-income group stands at the middle of its ranks, in percent.",
        };

        yield return new($"ability_2D_log{suffix}", Lines(logs, LogLabel));
        if (levels.Length == 1)
        {
            yield return new($"ability_2D_lev{suffix}", Lines(levels, LevelLabel));
            yield break;
        }

        yield return new($"ability_3D_lev{suffix}", Surface(levels, LevelLabel));
        yield return new($"ability_3D_log{suffix}", Surface(logs, LogLabel));
    }
}
