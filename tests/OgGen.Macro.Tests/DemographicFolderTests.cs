using System.Text.RegularExpressions;

namespace OgGen.Macro.Tests;

public sealed class DemographicFolderTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Order_other_variants_and_the_way_of_saving_make_no_difference()
    {
        var clean = await Read();
        var changed = await Read((_, text) =>
        {
            var lines = text.TrimEnd().Split("\r\n");
            var records = lines[2..].Reverse().SelectMany(line => new[] { line.Replace("|4|Median|", "|9|High|") + "1", line });
            return "\uFEFF" + string.Join('\n', [lines[1], .. records]).Replace('|', ';').Replace('.', ',');
        });
        Assert.Equal(Cases.Json(new PopulationProjection(clean).WriteJson).ToJsonString(),
            Cases.Json(new PopulationProjection(changed).WriteJson).ToJsonString());
    }

    [Fact]
    public async Task A_workbook_serves_in_place_of_a_missing_file()
    {
        var clean = await Read();
        Data.Table.Read(folder.PathOf("un/un_xx_deaths.csv")).Save(folder.PathOf("un/un_xx_deaths.xlsx"));
        Assert.Equal(clean.Deaths.ToArray(), (await Read()).Deaths.ToArray());

        File.Delete(folder.PathOf("un/un_xx_deaths.csv"));
        var source = new DemographicFolder(folder.PathOf("un")) { InfantMortality = 0.003 };
        Assert.Equal(clean.Deaths.ToArray(), (await source.ReadVitalStatisticsAsync()).Deaths.ToArray());
    }

    [Theory]
    [InlineData("", "no record of deaths")]
    [InlineData("$0$0", "repeats that of line")]
    [InlineData("${1}many\r\n", "not a finite number")]
    [InlineData("$1\r\n", "empty")]
    [InlineData("$1-5\r\n", "negative")]
    public async Task A_bad_record_is_named_if_it_is_needed(string replacement, string cause)
    {
        Func<int, string, string> Spoil(string sex) => (indicator, text) =>
            indicator == 69 ? Regex.Replace(text, $@"(554.*\|2021\|.*\|{sex}\|40\|).*\n", replacement) : text;

        await Refused(() => Read(Spoil("Both sexes")), "un_xx_deaths.csv", "year 2021, age 40, Both sexes", cause);
        Assert.Equal(InventedCountry.Value(69, 2021, 40, 3), (await Read(Spoil("Male"))).Deaths[40]);
    }

    [Fact]
    public async Task A_range_of_years_gives_means_over_those_with_records()
    {
        var source = new DemographicFolder(InventedCountry.Write(folder)) { InfantMortality = 0.003 };
        var statistics = await source.ReadVitalStatisticsAsync(2020, 2030);
        Assert.Equal(
            (InventedCountry.Value(69, 2020, 70, 3) + InventedCountry.Value(69, 2021, 70, 3)) / 2, statistics.Deaths[70], 1e-9);
        Assert.Equal(2021, (await source.ReadFertilityAsync(2030))["year"][0]);
        await Refused(() => source.ReadPopulationAsync(2030), "no records of population for 2030", "2019-2021");
    }

    [Theory]
    [InlineData(2024, 2022, 2022, null)]
    [InlineData(2024, 2023, 2023, null)]
    [InlineData(2024, 2026, 2023, "end in 2023, so that year's stand for 2026")]
    [InlineData(2022, 2023, 2022, "end in 2022, so that year's stand for 2023")]
    [InlineData(2021, 2022, 2021, "end in 2021, so that year's stand for 2022")]
    public async Task The_year_asked_for_is_read_or_a_note_says_which_is(int lastHeld, int asked, int read, string? note)
    {
        var files = InventedCountry.Write(folder, change: (indicator, _) => InventedCountry.Table(indicator, 2019, lastHeld));
        var source = new DemographicFolder(files) { InfantMortality = 0.003 };

        var statistics = await source.ReadVitalStatisticsAsync(asked);

        Assert.Equal((read, InventedCountry.Value(69, read, 70, 3)), (statistics.DataYear, statistics.Deaths[70]));
        Assert.Equal(note is null ? [] : [$"The estimates of fertility and deaths {note}."], source.Notes);
        Assert.Equal(read, (await source.ReadFertilityAsync(asked))["year"][0]);
        Assert.Equal(read, (await source.ReadMortalityAsync(asked)).ByAge["year"][0]);
    }

    [Fact]
    public async Task A_stated_data_year_holds()
    {
        var files = InventedCountry.Write(folder, change: (indicator, _) => InventedCountry.Table(indicator, 2019, 2023));
        var source = new DemographicFolder(files) { DataYear = 2021 };

        Assert.Equal(2021, (await source.ReadFertilityAsync(2023))["year"][0]);
        Assert.Contains("end in 2021", Assert.Single(source.Notes));
    }

    [Fact]
    public async Task Infant_mortality_is_built_in_for_the_United_Kingdom_alone()
    {
        Assert.Equal(
            0.0027, await new DemographicFolder(InventedCountry.Write(folder, location: 826)).ReadInfantMortalityAsync());
        await Refused(
            () => new DemographicFolder(InventedCountry.Write(folder)).ReadInfantMortalityAsync(), "--infant-mortality");
    }

    [Fact]
    public async Task The_wrong_files_are_refused()
    {
        await Refused(
            () => Read((indicator, text) => indicator == 69 ? InventedCountry.Table(47, 2021, 2021) : text), "indicator 69");
        await Refused(() => Read((indicator, text) => indicator == 69 ? InventedCountry.Table(69, 2021, 2021, 36) : text),
            "one country's files");
        await Refused(() => new DemographicFolder(folder.Root).ReadPopulationAsync(), "no file of population");
        folder.Write("un/un_yy_pop.csv", "");
        await Refused(() => Read(), "un_xx_pop.csv, un_yy_pop.csv");
    }

    internal static async Task<string> Refused(Func<Task> read, params string[] parts)
    {
        var error = await Assert.ThrowsAsync<InputException>(read);
        Assert.All(parts, part => Assert.Contains(part, error.Message));
        return error.ToString();
    }

    private Task<VitalStatistics> Read(Func<int, string, string>? change = null) =>
        new DemographicFolder(InventedCountry.Write(folder, change: change)) { InfantMortality = 0.003 }
            .ReadVitalStatisticsAsync();
}
