using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Options;

/// <summary>The options of every command that calculates records: which, and how to read and age them.</summary>
internal sealed class DataOptions
{
    private readonly Option<string> data;
    private readonly Option<int?> year = new("--data-year")
    {
        Description = "Age the file from this year by the model's growth factors.",
        HelpName = "YEAR",
    };

    private readonly DataFileOptions file;

    public DataOptions(Command command, Model model, bool namesData)
    {
        data = new("--data") { Description = Help(model), HelpName = "FILE" };
        if (namesData)
        {
            command.Options.Add(data);
        }

        if (model.GrowthFactors is not null)
        {
            command.Options.Add(year);
        }

        file = new(command);
    }

    public static string Help(Model model) =>
        (model.Entities is { Entities: var all }
            ? $"A file of {all[^1].PluralName}, or a folder with a file for each "
                + $"of {string.Join(", ", all.Select(one => one.PluralName))}"
            : $"A CSV, Parquet, Excel or Stata file of {model.Words.Records}")
        + ", taken as it stands in every year."
        + (model.Data is { } own ? $" By default {own.Name}, the model's own." : "");

    public bool IsUnnamed(ParseResult parsed) => parsed.GetValue(data) is null;

    public DataChoice Read(Model model, ParseResult parsed, Terminal terminal) =>
        new(model, terminal, parsed.GetValue(data), parsed.GetValue(year), file.Read(parsed, terminal));
}

/// <summary>The records of one run, not yet read.</summary>
internal sealed record DataChoice(Model Model, Terminal Terminal, string? Source, int? AgedFrom, ReadOptions Reading)
{
    private const long MostGarbage = 128 << 20;

    public bool IsDefault => Source is null || Source == Model.Data?.Name;

    /// <summary>Loads all the records, and shows their warnings.</summary>
    public Microdata Load(int year)
    {
        Microdata data;
        using (var progress = Terminal.Progress("Reading"))
        {
            data = Model.Load(Request(year, int.MaxValue, progress)).Single();
        }

        Terminal.Warn(data.Warnings);
        return data;
    }

    /// <summary>Loads a file a batch at a time, and other data in one, and shows their warnings.</summary>
    public IEnumerable<Microdata> LoadBatches(int year, int size, IProgress<double> progress)
    {
        var isFirst = true;
        foreach (var batch in Model.Load(Request(year, size, progress)))
        {
            Terminal.Warn(isFirst ? batch.Warnings : []);
            isFirst = false;
            yield return batch;

            // The collector would let many batches' columns pile up before it looked at arrays so large.
            if (batch.Count == size && GC.GetTotalMemory(forceFullCollection: false) > MostGarbage)
            {
                GC.Collect();
            }
        }
    }

    private DataRequest Request(int year, int size, IProgress<double> progress) => AgedFrom is not null && IsDefault
        ? throw new InputException("The model's own data have their own year. Name your file, or drop --data-year.")
        : new(Source, AgedFrom ?? year)
        {
            IsAged = AgedFrom is not null,
            BatchSize = size,
            Reading = Reading with { Progress = progress },
        };
}
