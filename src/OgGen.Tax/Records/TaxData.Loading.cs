using OgGen.Data;

namespace OgGen.Tax;

public sealed partial class TaxData
{
    private const int PufYear = 2011;
    private const int TmdYear = 2022;

    /// <summary>The catalogue of variables, which needs no data.</summary>
    public static RecordSchema Variables => Records.Columns.Schema;

    /// <summary>Reads static data from a CSV, gzipped CSV or Parquet file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="year">The year that its amounts are for.</param>
    /// <param name="options">How to read it.</param>
    /// <exception cref="InputException">The file cannot be read, or a unit fails a check.</exception>
    public static TaxData Load(string path, int year, ReadOptions? options = null) => Load(path, year, DataKind.Own, options);

    /// <summary>
    /// Reads static data a batch at a time, so that the file may be larger than memory. Every unit gets the results that
    /// it would get in the whole file. A file without units gives one empty batch.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="year">The year that its amounts are for.</param>
    /// <param name="batchSize">The most units in a batch.</param>
    /// <param name="options">How to read it.</param>
    public static IEnumerable<TaxData> LoadBatches(string path, int year, int batchSize, ReadOptions? options = null)
    {
        using var reader = RecordReader.Open(path, Variables, options);
        foreach (var batch in reader.ReadBatches(batchSize, count => new Records(count)))
        {
            yield return FromBatch(batch, reader, path, year);
        }
    }

    /// <summary>
    /// Reads the IRS Public Use File of 2011, with <c>puf_weights.csv.gz</c> and <c>puf_ratios.csv</c> from its folder.
    /// </summary>
    public static TaxData LoadPuf(string path, ReadOptions? options = null)
    {
        var data = Load(path, PufYear, DataKind.Puf, options);
        var weights = SampleWeights.Load(Beside(path, "puf_weights.csv.gz"), SampleWeights.Hundredths, options);
        var ratios = InterestRatios.Load(Beside(path, "puf_ratios.csv"), options);
        return data.WithAging(new DataAging(GrowthFactors.Default, weights) { InterestRatios = ratios });
    }

    /// <summary>
    /// Reads the tax microdata (TMD) of 2022, with <c>tmd_weights.csv.gz</c> and <c>tmd_growfactors.csv</c> from its folder.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="area">
    /// An area such as <c>nm</c>, whose weights are in <c>nm_tmd_weights.csv.gz</c>; or null for the nation.
    /// </param>
    /// <param name="options">How to read the files.</param>
    public static TaxData LoadTmd(string path, string? area = null, ReadOptions? options = null)
    {
        var data = Load(path, TmdYear, DataKind.Tmd, options);
        var weights =
            SampleWeights.Load(Beside(path, area is null ? "tmd_weights.csv.gz" : $"{area}_tmd_weights.csv.gz"), 1, options);
        return data.WithAging(new DataAging(GrowthFactors.Load(Beside(path, "tmd_growfactors.csv")), weights));
    }

    /// <summary>Takes static data for a year from a table in memory.</summary>
    public static TaxData FromTable(Table table, int year, ReadOptions? options = null)
    {
        const string Name = "the table";
        using var reader = RecordReader.Open(table, Name, Variables, options);
        return FromBatch(reader.ReadAll(count => new Records(count)), reader, Name, year);
    }

    /// <summary>Takes static data for a year from a copy of the records' inputs.</summary>
    public static TaxData FromRecords(Records records, int year)
    {
        var units = new Records(records.Count);
        foreach (var column in Variables.Columns.Where(column => column.Kind == ColumnKind.Input))
        {
            units.CopyFrom(records, column);
        }

        var origin = new DataOrigin("the records");
        UnitChecks.Require(units, origin);
        return new TaxData(units, year, origin);
    }

    private static TaxData Load(string path, int year, DataKind kind, ReadOptions? options)
    {
        using var reader = RecordReader.Open(path, Variables, options);
        return FromBatch(reader.ReadAll(count => new Records(count)), reader, path, year, kind);
    }

    private static TaxData FromBatch(
        RecordBatch<Records> batch, RecordReader reader, string name, int year, DataKind kind = DataKind.Own)
    {
        var origin = new DataOrigin(name)
        {
            Kind = kind,
            UnitsBefore = batch.Start,
            PlaceInFile = batch.Place,
            IgnoredColumns = reader.IgnoredColumns,
            Warnings = reader.Warnings,
        };
        UnitChecks.Require(batch.Records, origin);
        return new TaxData(batch.Records, year, origin);
    }

    private static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);
}
