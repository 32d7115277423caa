using System.CommandLine;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Options;

/// <summary>The options of every command that calculates filing units: how to read and age them, and <c>--exact</c>.</summary>
internal sealed class TaxDataOptions
{
    public const string Cps = "cps";

    public const string InputHelp =
        "cps for the built-in survey, aged to each year; "
        + "or a CSV, gzipped CSV or Parquet file of filing units, taken as it stands.";

    private readonly Option<bool> exact = new("--exact")
    {
        Description = "Move phase-outs in whole steps, as the forms do, instead of smoothly.",
    };

    private readonly Option<string> ageAs = new("--age-as")
    {
        Description = "Age the file as the PUF or the TMD, by the weights and factors in its folder.",
    };

    private readonly Option<string> area = new("--area")
    {
        Description = "With --age-as tmd, take the weights from AREA_tmd_weights.csv.gz.",
        HelpName = "AREA",
    };

    private readonly DataFileOptions file;

    public TaxDataOptions(Command command, bool offersExact = true)
    {
        if (offersExact)
        {
            command.Options.Add(exact);
        }

        command.Options.Add(ageAs.AcceptOnlyFromAmong("puf", "tmd"));
        command.Options.Add(area);
        file = new DataFileOptions(command);
    }

    /// <summary><c>--data</c>, for a command whose argument is something else.</summary>
    public static Option<string> DataOption() =>
        new("--data") { Description = InputHelp, HelpName = "FILE", DefaultValueFactory = _ => Cps };

    public bool IsExact(ParseResult parsed) => parsed.GetValue(exact);

    /// <summary>
    /// Loads all the units, and shows their warnings. A file that is not aged is taken to be for <paramref name="year"/>.
    /// </summary>
    public TaxData Load(string input, int year, ParseResult parsed, Terminal terminal)
    {
        TaxData data;
        using (var progress = terminal.Progress("Reading"))
        {
            data =
                LoadBatches(input, year, int.MaxValue, parsed, file.Read(parsed, terminal) with { Progress = progress }).Single();
        }

        Warn(data, terminal);
        return data;
    }

    /// <summary>Loads a file that is not aged a batch at a time, and other data in one, and shows their warnings.</summary>
    public IEnumerable<TaxData> LoadBatches(
        string input, int year, int size, ParseResult parsed, Terminal terminal, IProgress<double> progress)
    {
        foreach (var (i, batch) in LoadBatches(input, year, size, parsed, file.Read(parsed, terminal) with
        {
            Progress = progress,
        }).Index())
        {
            if (i == 0)
            {
                Warn(batch, terminal);
            }

            yield return batch;
        }
    }

    private static void Warn(TaxData data, Terminal terminal)
    {
        foreach (var warning in data.Warnings)
        {
            terminal.Warn(warning);
        }

        // Tax-Calculator ages such a file by its name alone.
        var kind = Path.GetFileNameWithoutExtension(data.Name);
        if (!data.IsAged && kind is "tmd" or "puf"
            && File.Exists(Path.Combine(Path.GetDirectoryName(data.Name)!, $"{kind}_weights.csv.gz")))
        {
            terminal.Warn(
                $"{data.Name} is taken as it stands in every year. To age it by the weights beside it, add --age-as {kind}.");
        }
    }

    private IEnumerable<TaxData> LoadBatches(string input, int year, int size, ParseResult parsed, ReadOptions options) =>
        (input, parsed.GetValue(ageAs), parsed.GetValue(area)) switch
        {
            (_, not "tmd", not null) =>
                throw new InputException("Only the TMD has weights by area. Add --age-as tmd, or drop --area."),
            (Cps, null, _) => [TaxData.Cps],
            (Cps, _, _) => throw new InputException("The CPS is aged by its own weights. Name your file, or drop --age-as."),
            ("cps.csv" or "CPS", _, _) when !Path.Exists(input) =>
                throw new InputException($"{input}: There is no such file. For the built-in survey, write {Cps}."),
            (_, "puf", _) => [TaxData.LoadPuf(input, options)],
            (_, "tmd", var name) => [TaxData.LoadTmd(input, name, options)],
            _ => TaxData.LoadBatches(input, year, size, options),
        };
}
