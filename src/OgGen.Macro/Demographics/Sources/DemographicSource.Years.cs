namespace OgGen.Macro;

// Which years a reader gives for those that it is asked for.
public abstract partial class DemographicSource
{
    /// <summary>The last year of estimates in the 2022 revision.</summary>
    public const int DefaultDataYear = 2021;

    /// <summary>The last year of estimates in the 2024 revision, which the Data Portal serves.</summary>
    private const int LatestDataYear = 2023;

    private readonly int? statedDataYear;
    private ImmutableArray<string> notes = [];

    /// <summary>
    /// The last year of estimates rather than projections. Unless it is set, a reader that is asked for a later year than
    /// <see cref="DefaultDataYear"/> goes as far toward it as the source has records, up to 2023.
    /// </summary>
    public int DataYear
    {
        get => statedDataYear ?? DefaultDataYear;
        init => statedDataYear = value;
    }

    /// <summary>What the user should hear of the reading so far, such as that one year stands for another.</summary>
    public IReadOnlyList<string> Notes => notes;

    private protected void Note(string note) =>
        ImmutableInterlocked.Update(ref notes, held => held.Contains(note) ? held : held.Add(note));

    private static YearRange Years(int first, int? lastYear)
    {
        Check.That(first <= (lastYear ?? first), $"The last year, {lastYear}, must not come before the first, {first}.");
        return new(first, lastYear ?? first);
    }

    private int FirstOrDataYear(int? firstYear)
    {
        Check.That(DataYear is >= 1950 and <= 2100,
            $"The data year must be from 1950 to 2100, the years of the UN's tables, not {DataYear}.");
        return firstYear ?? DataYear;
    }

    private int LatestAllowed(int asked) => statedDataYear ?? Math.Clamp(asked, DefaultDataYear, LatestDataYear);

    /// <summary>The years to read of some tables beside the population, and the data year that goes with them.</summary>
    private async Task<(YearRange Years, int DataYear)> FindYearsAsync(
        int? firstYear, int? lastYear, UnIndicator[] indicators, CancellationToken cancellation)
    {
        var asked = FirstOrDataYear(firstYear);
        var latest = LatestAllowed(asked);
        if (latest > DataYear)
        {
            var observed = new YearRange(DataYear - VitalStatistics.ObservedYears + 1, latest);
            List<UnRecords> tables = [await ReadAsync(UnIndicator.Population, observed, cancellation).ConfigureAwait(false)];
            foreach (var indicator in indicators)
            {
                tables.Add(await ReadAsync(indicator, new(DataYear, latest), cancellation).ConfigureAwait(false));
            }

            while (latest > DataYear && !tables.TrueForAll(table => table.Has(latest)))
            {
                latest--;
            }
        }

        if (asked > latest)
        {
            Note($"The estimates of {string.Join(" and ", indicators.Select(indicator => indicator.Subject))} end in {latest}, "
                + $"so that year's stand for {asked}.");
        }

        return (Years(Math.Min(asked, latest), lastYear), latest);
    }

    /// <summary>The World Bank's figure, which is published a year behind the UN's estimates.</summary>
    private async Task<double> ReadNeonatalRateAsync(int asked, int? lastYear, int dataYear, CancellationToken cancellation)
    {
        var latest = dataYear - 1;
        if (dataYear > DataYear)
        {
            var held = await ReadNeonatalAsync(new(DataYear - 1, latest), cancellation).ConfigureAwait(false);
            while (latest >= DataYear && !held.Has(latest))
            {
                latest--;
            }
        }

        if (asked > latest + 1)
        {
            Note($"The neonatal mortality of {latest} stands for {asked}.");
        }

        var years = Years(Math.Min(asked, latest), lastYear);
        return (await ReadNeonatalAsync(years, cancellation).ConfigureAwait(false)).Rate(years);
    }
}
