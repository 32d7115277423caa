namespace OgGen.Macro;

/// <summary>The size of the model that a population is projected for.</summary>
public sealed record PopulationOptions
{
    /// <summary>Far more periods than any model has, and few enough to hold.</summary>
    private const int LongestPath = 10_000;

    /// <summary>E: the periods of life before people join the economy.</summary>
    public int YouthPeriods { get; init; } = 20;

    /// <summary>S: the economically active periods of life.</summary>
    public int ActivePeriods { get; init; } = 80;

    /// <summary>T: the periods that the economy takes to reach its steady state.</summary>
    public int TransitionPeriods { get; init; } = 320;

    /// <summary>The model's first year, by default the data year.</summary>
    public int? FirstYear { get; init; }

    /// <summary>How immigration is measured.</summary>
    public ImmigrationBasis Basis { get; init; }

    internal int Periods => YouthPeriods + ActivePeriods;

    /// <summary>Refuses sizes that no projection from the given data year can have, so that nothing is fetched in vain.</summary>
    public void Validate(int dataYear)
    {
        Check.That(YouthPeriods >= 1, $"E, the periods of youth, must be at least 1, not {YouthPeriods}.");
        Check.That(ActivePeriods >= 3, $"S, the active periods, must be at least 3, not {ActivePeriods}.");
        Check.That(
            (long)YouthPeriods + ActivePeriods <= VitalStatistics.Ages,
            $"E + S must be at most {VitalStatistics.Ages}, a period for each year of age, but E is {YouthPeriods} and S is "
            + $"{ActivePeriods}.");
        Check.That(
            TransitionPeriods > 2 * ActivePeriods && TransitionPeriods <= LongestPath,
            $"T must be more than 2S = {2 * ActivePeriods} and at most {LongestPath}, not {TransitionPeriods}.");
        Check.That(
            (long)(FirstYear ?? dataYear) - dataYear is >= 0 and <= LongestPath,
            $"The first year must be the data year, {dataYear}, or at most {LongestPath} years later, not {FirstYear}.");
    }
}
