using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Charts.Tc;

/// <summary>The data of a run, whose kind follows from its name, and the years that they cover.</summary>
internal sealed class TcInput(TcOptions options, Table? table)
{
    private const string BuiltIn = "cps.csv";
    private const int CpsYear = 2014;
    private const int TmdYear = 2022;

    private static readonly string[] OtherEndings = [".xlsx", ".dta", ".parquet"];

    private readonly bool isCps = table is null && options.Input == BuiltIn;
    private readonly bool isTmd = table is null && options.Input.EndsWith("tmd.csv", StringComparison.Ordinal);
    private readonly bool isPuf = table is null && options.Input.EndsWith("puf.csv", StringComparison.Ordinal);

    public int FirstYear => isCps ? CpsYear : isTmd ? TmdYear : Policy.Default.FirstYear;

    /// <summary>The last year of the files beside the data, once <see cref="Faults"/> has looked at them.</summary>
    public int LastYear { get; private set; } = int.MaxValue;

    /// <summary>The data's part of the output names.</summary>
    public string Name => table is not null
        ? "df"
        : Path.GetFileNameWithoutExtension(options.Input) + (options.TmdArea is { } area ? $"_{area}" : "");

    public IEnumerable<string> Warnings => isCps && File.Exists(BuiltIn)
        ? [$"{BuiltIn} means the built-in CPS data, not the file of that name in this folder. "
            + $"To read the file, write ./{BuiltIn}."]
        : [];

    public List<string> Faults()
    {
        List<string> faults = [];
        if (table is null && !isCps)
        {
            var ending = Array.Find(OtherEndings, other => options.Input.EndsWith(other, StringComparison.Ordinal));
            faults.AddRange(TcChecks.FileFaults("INPUT", options.Input, ending ?? ".csv"));
        }

        if (!isTmd && options.TmdArea is not null)
        {
            faults.Add("TMD_AREA is set, but INPUT is not TMD data, whose name ends in tmd.csv. Unset it, or name the TMD file.");
        }
        else if (options.TmdArea is { } area
            && (area.Length == 0 || !area.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-')))
        {
            faults.Add(
                $"TMD_AREA is \"{area}\". It must be letters, digits, _ or -, such as nm. For the whole country, unset it.");
        }
        else if (isTmd || isPuf)
        {
            CheckCompanions(faults);
        }

        return faults;
    }

    public TaxData Load() =>
        table is not null ? TaxData.FromTable(table, options.TaxYear, options.Read)
        : isCps ? TaxData.Cps
        : isTmd ? TaxData.LoadTmd(options.Input, options.TmdArea, options.Read)
        : isPuf ? TaxData.LoadPuf(options.Input, options.Read)
        : TaxData.Load(options.Input, options.TaxYear, options.Read);

    private void CheckCompanions(List<string> faults)
    {
        var weights = Beside(
            isPuf ? "puf_weights.csv.gz" : options.TmdArea is { } area ? $"{area}_tmd_weights.csv.gz" : "tmd_weights.csv.gz");
        var growth = Beside(isPuf ? "puf_ratios.csv" : "tmd_growfactors.csv");
        faults.AddRange(new[] { ("weights", weights), (isPuf ? "ratios" : "growth factors", growth) }
            .Where(file => !File.Exists(file.Item2))
            .Select(file => $"The {file.Item1} file {file.Item2} does not exist. Put it beside INPUT."));
        if (File.Exists(weights))
        {
            TcChecks.Collect(faults, () => LastYear = LastWeightYear(weights));
        }

        if (isTmd && File.Exists(growth))
        {
            TcChecks.Collect(faults, () => LastYear = Math.Min(LastYear, GrowthFactors.Load(growth).LastYear));
        }
    }

    private static int LastWeightYear(string path)
    {
        using var reader = TableReader.Open(path);
        return reader.Columns.Max(Analysis.YearlyWeights.YearOf)
            ?? throw new InputException(
                $"The weights file {path} has no column of weights. Name each year's column like WT2026.");
    }

    private string Beside(string name) => Path.Combine(Path.GetDirectoryName(options.Input) ?? "", name);
}
