using System.CommandLine;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>--data FOLDER</c> or <c>--country CODE</c>, and what goes with them.</summary>
internal sealed class DemographicSourceOptions
{
    private const string TokenVariable = "UN_API_TOKEN";

    private static readonly DownloadOptions Defaults = new();

    private readonly Terminal terminal;
    private readonly Option<string> folder = Text("--data", "FOLDER", "Read the UN's files from this folder.");
    private readonly Option<string> country =
        Text("--country", "CODE", $"Download them, with the token in {TokenVariable}: 826, GBR or GB.");
    private readonly Option<string> save = Text("--save", "FOLDER", "Keep the downloads in this folder, for --data.");
    private readonly Option<string> un = Text("--un-url", "URL", $"The UN Data Portal's API, if not {Defaults.UnAddress}");
    private readonly Option<string> worldBank =
        Text("--world-bank-url", "URL", $"The World Bank's API, if not {Defaults.WorldBankAddress}");

    private readonly Option<int?> dataYear = new("--data-year")
    {
        Description = "The last year of the UN's estimates; by default 2021, or up to 2023 if --year is later.",
        HelpName = "YEAR",
    };

    private readonly Option<double?> infantMortality = new("--infant-mortality")
    {
        Description = "The share of newborns who die, in place of the World Bank's figure.",
        HelpName = "SHARE",
    };

    private readonly Option<int> timeout = new("--timeout")
    {
        Description = $"How long to wait for a reply. A request is tried {Defaults.Attempts} times.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => (int)Defaults.Timeout.TotalSeconds,
    };

    public DemographicSourceOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        Array.ForEach<Option>([folder, country, dataYear, infantMortality, save, un, worldBank, timeout], command.Add);
    }

    public int DataYear(ParseResult parsed) => parsed.GetValue(dataYear) ?? DemographicSource.DefaultDataYear;

    public (VitalStatistics Statistics, IReadOnlyList<string> Notes) Read(ParseResult parsed, int? firstYear)
    {
        var (year, infants, kept) = (parsed.GetValue(dataYear), parsed.GetValue(infantMortality), parsed.GetValue(save));
        ResultOptions.RequireFolder(save.Name, kept);
        using var progress = terminal.Progress("Downloading");
        DemographicSource source = (parsed.GetValue(folder), parsed.GetValue(country), year) switch
        {
            ({ }, null, _) when kept is not null =>
                throw new InputException("--save keeps what --country downloads. With --data, leave it out."),
            ({ } path, null, null) => new DemographicFolder(path) { InfantMortality = infants },
            ({ } path, null, { } stated) => new DemographicFolder(path) { DataYear = stated, InfantMortality = infants },
            (null, { } code, null) =>
                new DemographicDownload(Country.Parse(code), Download(parsed, progress)) { InfantMortality = infants },
            (null, { } code, { } stated) => new DemographicDownload(Country.Parse(code), Download(parsed, progress))
            {
                DataYear = stated,
                InfantMortality = infants,
            },
            _ => throw new InputException("Give either --data FOLDER or --country CODE."),
        };
        var statistics = source.ReadVitalStatisticsAsync(year ?? firstYear, cancellation: terminal.Cancellation)
            .GetAwaiter().GetResult();
        if (source is DemographicDownload download && kept is not null)
        {
            download.SaveAsync(kept, terminal.Cancellation).GetAwaiter().GetResult();
        }

        return (statistics, source.Notes);
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private DownloadOptions Download(ParseResult parsed, ProgressLine progress)
    {
        Uri? Address(Option<string> option) => parsed.GetValue(option) is not { } text ? null
            : Uri.TryCreate(text, UriKind.Absolute, out var address) ? address
            : throw new InputException($"{option.Name} needs a whole address that starts with https://.");

        return new()
        {
            UnToken = terminal.Variable(TokenVariable),
            UnAddress = Address(un) ?? Defaults.UnAddress,
            WorldBankAddress = Address(worldBank) ?? Defaults.WorldBankAddress,
            Timeout = TimeSpan.FromSeconds(parsed.GetValue(timeout)),
            Progress = new Status<string>(progress, subject => subject),
        };
    }
}
