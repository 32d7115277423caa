using static OgGen.Macro.Tests.DemographicFolderTests;

namespace OgGen.Macro.Tests;

public sealed class DownloadTests
{
    [Fact]
    public async Task Saved_files_give_what_the_download_gave_and_only_the_UN_sees_the_token()
    {
        using var server = new DataServer();
        using var folder = new ScratchFolder();
        var download = Download(server, token: $" bEARER {DataServer.Token}\n");
        var fetched = new PopulationProjection(await download.ReadVitalStatisticsAsync());
        await download.SaveAsync(folder.PathOf("new"));
        var saved = new PopulationProjection(await new DemographicFolder(folder.PathOf("new")).ReadVitalStatisticsAsync());

        Assert.Equal(0.0025, saved.Dynamics.InfantMortality);
        Assert.Equal(Cases.Json(fetched.WriteJson).ToJsonString(), Cases.Json(saved.WriteJson).ToJsonString());
        Assert.Equal(4, server.Requests.Count(request => request.Authorization is not null));
        Assert.Equal(
            "/wb/country/NZL/indicator/SH.DYN.NMRT?date=2020:2020&format=json&page=1",
            Assert.Single(server.Requests, request => request.Authorization is null).Path);
    }

    [Fact]
    public async Task The_estimates_of_2023_are_fetched_and_saved_when_asked_for()
    {
        using var server = new DataServer
        {
            Override = request => request.Path.Contains("date=2020:2022")
                ? new(200, """[{"pages":1},[{"date":"2022","value":2.25},{"date":"2020","value":2.5}]]""")
                : null,
        };
        using var folder = new ScratchFolder();
        var download = Download(server);

        var fetched = await download.ReadVitalStatisticsAsync(2023);
        await download.SaveAsync(folder.Root);
        var saved = await new DemographicFolder(folder.Root).ReadVitalStatisticsAsync(2023);

        Assert.All([fetched, saved], statistics => Assert.Equal(
            (2023, InventedCountry.Value(69, 2023, 70, 3), 0.00225),
            (statistics.DataYear, statistics.Deaths[70], statistics.InfantMortality)));
        Assert.Empty(download.Notes);
        Assert.Equal(5, server.Requests.Count);
    }

    [Theory]
    [InlineData("XKX")]
    [InlineData("xk")]
    [InlineData("412")]
    public void Kosovo_is_a_country(string code) => Assert.Equal(new Country(412, "XKX"), Country.Parse(code));

    [Theory]
    [InlineData(503, 0)]
    [InlineData(429, 0)]
    [InlineData(200, 100)]
    public async Task A_passing_failure_is_retried(int status, int missingBytes)
    {
        var failures = 2;
        using var server = new DataServer { Override = _ => failures-- > 0 ? new(status, "part", missingBytes) : null };
        Assert.Equal(303, (await Download(server).ReadPopulationAsync()).RowCount);
        Assert.Equal(3, server.Requests.Count);
    }

    [Theory]
    [InlineData(500, 3, "in 3 attempts")]
    [InlineData(404, 1, "404")]
    [InlineData(204, 1, "204")]
    [InlineData(401, 1, "UN_API_TOKEN")]
    [InlineData(200, 1, "no column TimeLabel")]
    public async Task A_lasting_failure_ends_in_a_message_and_saves_nothing(int status, int requests, string cause)
    {
        using var server =
            new DataServer { Override = request => request.Path.Contains("/22/") ? new(status, "<html>Closed</html>") : null };
        using var folder = new ScratchFolder();
        await Refused(() => Download(server).SaveAsync(folder.Root), "infant mortality for NZL", cause);
        Assert.Equal(requests, server.Requests.Count(request => request.Path.Contains("/22/")));
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task A_reply_that_stalls_times_out_or_is_cancelled()
    {
        using var server = new DataServer { Override = _ => new(200, "sep =|", MissingBytes: 10, Stalls: true) };
        await Refused(() => Download(server, seconds: 0.1).ReadPopulationAsync(), "time-out of 0.1 s");
        using var cancellation = new CancellationTokenSource(50);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Download(server).ReadPopulationAsync(cancellation: cancellation.Token));
    }

    [Theory]
    [InlineData(200)]
    [InlineData(400)]
    public async Task No_message_shows_the_token(int status)
    {
        using var server = new DataServer { Override = request => new(status, $"You sent {request.Authorization}") };
        Assert.DoesNotContain(DataServer.Token, await Refused(() => Download(server).ReadPopulationAsync()));
        Assert.DoesNotContain(DataServer.Token,
            await Refused(() => Download(server, $"{DataServer.Token}\nmore").ReadPopulationAsync(), "one line"));
    }

    [Fact]
    public async Task The_World_Banks_pages_are_joined_and_years_without_a_value_left_out()
    {
        using var server = new DataServer
        {
            Override = request => new(200, request.Path.EndsWith('1')
                ? """[{"page":1,"pages":2},[{"date":"2020","value":null},{"date":"2019","value":2}]]"""
                : """[{"page":2,"pages":"2"},[{"date":"2018","value":4}]]"""),
        };
        Assert.Equal(0.003, await Download(server).ReadInfantMortalityAsync(2018, 2020));
    }

    [Theory]
    [InlineData("""[{"message":[{"id":"120","key":"Invalid value","value":"No such country"}]}]""", "No such country")]
    [InlineData("""[{"page":0,"pages":0},null]""", "no neonatal mortality for 2020")]
    [InlineData("""[{"pages":1000000},[]]""", "1000000 pages")]
    [InlineData("""{"status":"down"}""", "not a reply")]
    public async Task A_World_Bank_reply_without_a_value_is_refused(string body, string cause)
    {
        using var server = new DataServer { Override = _ => new(200, body) };
        await Refused(() => Download(server).ReadInfantMortalityAsync(), cause);
    }

    [Fact]
    public void Countries_are_known_by_number_or_letters()
    {
        Assert.All(["826", "gbr", "GB", " uk"], code => Assert.Equal(Country.UnitedKingdom, Country.Parse(code)));
        Assert.Equal(new(36, "AUS"), Country.Parse("36"));
        Assert.Throws<InputException>(() => Country.Parse("Atlantis"));
    }

    private static DemographicDownload Download(DataServer server, string token = DataServer.Token, double seconds = 30) =>
        new(Country.Parse(InventedCountry.Code), new()
        {
            UnToken = token,
            UnAddress = new($"{server.Address}/un"),
            WorldBankAddress = new($"{server.Address}/wb/"),
            Timeout = TimeSpan.FromSeconds(seconds),
            RetryDelay = TimeSpan.Zero,
        });
}
