using System.Collections.Concurrent;
using System.Text;
using OgGen.Data;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>A country's data from the UN Data Portal and the World Bank. What it has fetched, it does not fetch again.</summary>
public sealed class DemographicDownload : DemographicSource
{
    /// <summary>Far more than one country's years can fill, so that a faulty server cannot page for ever.</summary>
    private const int MostPages = 200;

    private readonly ConcurrentDictionary<UnIndicator, (YearRange Years, byte[] Reply, UnRecords Records)> tables = new();
    private readonly ConcurrentDictionary<YearRange, NeonatalRecords> neonatal = new();
    private readonly Country country;
    private readonly WebService un;
    private readonly WebService worldBank;

    /// <summary>Prepares to download. Nothing is fetched until it is read.</summary>
    public DemographicDownload(Country country, DownloadOptions? options = null)
    {
        options ??= new();
        Check.That(country.Code.Length == 3 && country.Code.All(char.IsAsciiLetter),
            "A country's code must be three letters, such as GBR.");
        this.country = country;
        worldBank = new("the World Bank", options.WorldBankAddress, options);
        un = new("the UN Data Portal", options.UnAddress, options, options.UnToken)
        {
            AccessAdvice = "A valid token is needed: set UN_API_TOKEN. The UN gives one free at "
                + "https://population.un.org/dataportalapi/token/index.html.",
        };
    }

    /// <summary>
    /// Keeps the files of the data year, and of any later one that has been read, for a <see cref="DemographicFolder"/>.
    /// Nothing is written until all have arrived.
    /// </summary>
    public async Task SaveAsync(string folder, CancellationToken cancellation = default)
    {
        await ReadVitalStatisticsAsync(cancellation: cancellation).ConfigureAwait(false);
        await ReadAsync(UnIndicator.InfantMortality, tables[UnIndicator.Deaths].Years, cancellation).ConfigureAwait(false);
        Directory.CreateDirectory(folder);
        string Named(string source, string ending) =>
            Path.Combine(folder, $"{source}_{country.Code.ToLowerInvariant()}_{ending}");
        foreach (var (indicator, table) in tables)
        {
            OutputFile.Write(Named("un", indicator.FileEnding), stream => stream.Write(table.Reply));
        }

        if (neonatal.Where(held => held.Key.Contains(DataYear - 1)).OrderBy(held => held.Key.Last).LastOrDefault().Value
            is { } records)
        {
            OutputFile.Write(Named("wb", NeonatalRecords.FileEnding), records.Write);
        }
    }

    private protected override async Task<UnRecords> ReadAsync(
        UnIndicator indicator, YearRange years, CancellationToken cancellation)
    {
        if (tables.TryGetValue(indicator, out var held) && held.Years.Contains(years))
        {
            return held.Records;
        }

        var subject = $"{indicator.Subject} for {country.Code}";
        var path = $"data/indicators/{indicator.Id}/locations/{country.Number}/start/{years.First}/end/{years.Last}?format=csv";
        var reply = await un.GetAsync(path, subject, cancellation).ConfigureAwait(false);
        var name = $"The UN's reply on {subject}";
        var text = Encoding.UTF8.GetString(reply);
        Check.That(un.Redact(text) == text, $"{name} repeats the token instead of giving a table, so it is not shown.");
        using var table =
            TableReader.Open(new MemoryStream(reply), name, UnRecords.ReadOptions with { CancellationToken = cancellation });
        var records = UnRecords.Read(table, indicator);
        Check.That((records.Location ?? country.Number) == country.Number,
            $"{name} is for location {records.Location}, not {country.Number}.");
        tables[indicator] = (years, reply, records);
        return records;
    }

    private protected override async Task<NeonatalRecords> ReadNeonatalAsync(YearRange years, CancellationToken cancellation)
    {
        if (neonatal.FirstOrDefault(held => held.Key.Contains(years)).Value is not { } records)
        {
            var subject = $"neonatal mortality for {country.Code}";
            var name = $"The World Bank's reply on {subject}";
            records = new(name);
            for (int page = 1, pages = 1; page <= pages; page++)
            {
                var path =
                    $"country/{country.Code}/indicator/SH.DYN.NMRT?date={years.First}:{years.Last}&format=json&page={page}";
                var reply = await worldBank.GetAsync(path, subject, cancellation).ConfigureAwait(false);
                pages = records.Add(JsonFile.Parse(Encoding.UTF8.GetString(reply).TrimStart('\uFEFF'), name).Root);
                Check.That(pages <= MostPages, $"{name} claims {pages} pages, which cannot be right.");
            }

            neonatal[years] = records;
        }

        return records;
    }
}
