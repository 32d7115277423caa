using OgGen.Analysis;
using OgGen.Data;

namespace OgGen.Tax;

/// <summary>
/// The weight of each unit in each year: columns <c>WT2014</c>, <c>WT2015</c> and so on, matched to units by position.
/// </summary>
public sealed class SampleWeights
{
    /// <summary>The scale of the CPS and PUF weights, whose cells count hundredths of a unit.</summary>
    public const double Hundredths = 0.01;

    internal SampleWeights(YearlyWeights general) => General = general;

    /// <summary>The number of rows.</summary>
    public int Count => General.Count;

    /// <summary>The first year that has a column.</summary>
    public int FirstYear => General.FirstYear;

    /// <summary>The last year that has a column.</summary>
    public int LastYear => General.LastYear;

    internal YearlyWeights General { get; }

    /// <summary>Reads a CSV, gzipped CSV or Parquet file. A weight is its cell times <paramref name="scale"/>.</summary>
    public static SampleWeights Load(string path, double scale = Hundredths, ReadOptions? options = null)
    {
        using var reader = TableReader.Open(path, options);
        return new(YearlyWeights.Read(reader, scale));
    }

    /// <summary>Reads a table in memory. A weight is its cell times <paramref name="scale"/>.</summary>
    public static SampleWeights FromTable(Table table, double scale = Hundredths)
    {
        using var reader = TableReader.Open(table, "the table of weights");
        return new(YearlyWeights.Read(reader, scale));
    }
}
