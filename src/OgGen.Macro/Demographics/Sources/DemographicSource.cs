using OgGen.Data;

namespace OgGen.Macro;

/// <summary>
/// A country's tables from the UN's World Population Prospects: a <see cref="DemographicFolder"/> or a
/// <see cref="DemographicDownload"/>.
/// </summary>
/// <remarks>
/// Readers take a first year, by default the data year, and a last, by default the first. Tables are ordered by year, age and
/// sex, and age 100 stands for 100 and over.
/// </remarks>
public abstract partial class DemographicSource
{
    internal const string GiveInfantMortality =
        "Give the share of newborns who die yourself (--infant-mortality), such as 0.0027.";

    private protected DemographicSource()
    {
    }

    /// <summary>The share of newborns who die, in place of the World Bank's figure.</summary>
    public double? InfantMortality { get; init; }

    /// <summary>The columns <c>year</c>, <c>sex_num</c>, <c>sex_str</c>, <c>age</c> and <c>pop</c>.</summary>
    public async Task<Table> ReadPopulationAsync(
        int? firstYear = null, int? lastYear = null, CancellationToken cancellation = default)
    {
        var years = Years(FirstOrDataYear(firstYear), lastYear);
        var people = await ReadAsync(UnIndicator.Population, years, cancellation).ConfigureAwait(false);
        var keys = people.Keys(years);
        return new([Year(keys), .. Sexes(keys), Age(keys), Column("pop", keys, key => people[key])]);
    }

    /// <summary>
    /// The columns <c>year</c>, <c>age</c>, <c>births_p_1000f</c>, <c>pop_male</c>, <c>pop_female</c> and <c>fert_rate</c>, which
    /// is births per person. A first year after the data year becomes the data year, with one of the <see cref="Notes"/>.
    /// </summary>
    public async Task<Table> ReadFertilityAsync(
        int? firstYear = null, int? lastYear = null, CancellationToken cancellation = default)
    {
        var (years, _) = await FindYearsAsync(firstYear, lastYear, [UnIndicator.Fertility], cancellation).ConfigureAwait(false);
        var people = await ReadAsync(UnIndicator.Population, years, cancellation).ConfigureAwait(false);
        var births = await ReadBesideAsync(people, UnIndicator.Fertility, years, cancellation).ConfigureAwait(false);
        var keys = births.Keys(years);
        return new(
            Year(keys),
            Age(keys),
            Column("births_p_1000f", keys, key => births[key]),
            Column("pop_male", keys, key => people[key with { Sex = Sex.Male }]),
            Column("pop_female", keys, key => people[key with { Sex = Sex.Female }]),
            Column("fert_rate", keys, key => BirthsPerPerson(births, people, key)));
    }

    /// <summary>
    /// Two tables that start with <c>year</c>, <c>sex_num</c> and <c>sex_str</c>: one with <c>age</c>, <c>deaths</c>, <c>pop</c>
    /// and <c>mort_rate</c>, and one with <c>inf_deaths_p_1000</c> and <c>infmort_rate</c>. A first year after the data year
    /// becomes the data year, with one of the <see cref="Notes"/>.
    /// </summary>
    public async Task<(Table ByAge, Table Infant)> ReadMortalityAsync(
        int? firstYear = null, int? lastYear = null, CancellationToken cancellation = default)
    {
        var (years, _) = await FindYearsAsync(
            firstYear, lastYear, [UnIndicator.Deaths, UnIndicator.InfantMortality], cancellation).ConfigureAwait(false);
        var people = await ReadAsync(UnIndicator.Population, years, cancellation).ConfigureAwait(false);
        var deaths = await ReadBesideAsync(people, UnIndicator.Deaths, years, cancellation).ConfigureAwait(false);
        var infants = await ReadBesideAsync(people, UnIndicator.InfantMortality, years, cancellation).ConfigureAwait(false);
        var (keys, infantKeys) = (deaths.Keys(years), infants.Keys(years));
        return (
            new([
                Year(keys), .. Sexes(keys), Age(keys), Column("deaths", keys, key => deaths[key]),
                Column("pop", keys, key => people[key]),
                Column("mort_rate", keys, key => deaths[key] / people[key])]),
            new([
                Year(infantKeys), .. Sexes(infantKeys), Column("inf_deaths_p_1000", infantKeys, key => infants[key]),
                Column("infmort_rate", infantKeys, key => infants[key] / 1000)]));
    }

    /// <summary>
    /// The share of newborns who die before they are counted: <see cref="InfantMortality"/>, or else the World Bank's neonatal
    /// mortality, averaged over the years. A first year from the data year on becomes the year before it.
    /// </summary>
    public async Task<double> ReadInfantMortalityAsync(
        int? firstYear = null, int? lastYear = null, CancellationToken cancellation = default) =>
        InfantMortality ?? await ReadNeonatalRateAsync(
            FirstOrDataYear(firstYear), lastYear, LatestAllowed(firstYear ?? DataYear), cancellation).ConfigureAwait(false);

    /// <summary>All that a projection needs. For a range, births and deaths are means over the years that have records.</summary>
    public async Task<VitalStatistics> ReadVitalStatisticsAsync(
        int? firstYear = null, int? lastYear = null, CancellationToken cancellation = default)
    {
        var (years, dataYear) = await FindYearsAsync(
            firstYear, lastYear, [UnIndicator.Fertility, UnIndicator.Deaths], cancellation).ConfigureAwait(false);
        var firstObserved = dataYear - VitalStatistics.ObservedYears + 1;
        var span = new YearRange(Math.Min(years.First, firstObserved), Math.Max(years.Last, dataYear));
        var people = await ReadAsync(UnIndicator.Population, span, cancellation).ConfigureAwait(false);
        var births = await ReadBesideAsync(people, UnIndicator.Fertility, years, cancellation).ConfigureAwait(false);
        var deaths = await ReadBesideAsync(people, UnIndicator.Deaths, years, cancellation).ConfigureAwait(false);

        static ImmutableArray<double> Mean(
            int[] years, Func<UnKey, double> value, int firstAge = 0, int lastAge = VitalStatistics.Ages - 1) =>
            Arrays.Vector(lastAge - firstAge + 1, i => years.Average(year => value(new(year, firstAge + i, Sex.Both))));

        var (birthYears, deathYears) = (births.Years(years), deaths.Years(years));
        return new()
        {
            DataYear = dataYear,
            Populations = [.. Enumerable.Range(firstObserved, VitalStatistics.ObservedYears)
                .Select(year => Mean([year], key => people[key]))],
            BirthRates = Mean(birthYears, key => BirthsPerPerson(births, people, key), VitalStatistics.YoungestMother,
                VitalStatistics.OldestMother),
            PopulationForBirths = Mean(birthYears, key => people[key]),
            Deaths = Mean(deathYears, key => deaths[key]),
            PopulationForDeaths = Mean(deathYears, key => people[key]),
            InfantMortality = InfantMortality
                ?? await ReadNeonatalRateAsync(years.First, lastYear, dataYear, cancellation).ConfigureAwait(false),
        };
    }

    /// <summary>A table that has whatever the source holds for some years, and perhaps more.</summary>
    private protected abstract Task<UnRecords> ReadAsync(UnIndicator indicator, YearRange years, CancellationToken cancellation);

    private protected abstract Task<NeonatalRecords> ReadNeonatalAsync(YearRange years, CancellationToken cancellation);

    private static double BirthsPerPerson(UnRecords births, UnRecords people, UnKey key) =>
        births[key] / (1000 * (1 + people[key with { Sex = Sex.Male }] / people[key with { Sex = Sex.Female }]));

    private static TableColumn Column(string name, UnKey[] keys, Converter<UnKey, double> value) =>
        new(name, Array.ConvertAll(keys, value));

    private static TableColumn Year(UnKey[] keys) => new("year", Array.ConvertAll(keys, key => key.Year));

    private static TableColumn Age(UnKey[] keys) => new("age", Array.ConvertAll(keys, key => key.Age));

    private static TableColumn[] Sexes(UnKey[] keys) =>
        [new("sex_num", Array.ConvertAll(keys, key => (int)key.Sex)), new("sex_str", Array.ConvertAll(keys, key => key.SexName))];

    private async Task<UnRecords> ReadBesideAsync(
        UnRecords people, UnIndicator indicator, YearRange years, CancellationToken cancellation)
    {
        var table = await ReadAsync(indicator, years, cancellation).ConfigureAwait(false);
        Check.That(
            table.Location is null || people.Location is null || table.Location == people.Location,
            $"{table.Name} is for location {table.Location}, but {people.Name} is for {people.Location}. Use one "
            + "country's files.");
        return table;
    }
}
