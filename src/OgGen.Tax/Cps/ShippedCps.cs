using OgGen.Tax.Packing;

namespace OgGen.Tax;

/// <summary>The CPS units and weights that are embedded in this assembly.</summary>
internal static class ShippedCps
{
    private const int DataYear = 2014;
    private const string Name = "the CPS";

    public static TaxData Load()
    {
        var table = new PackedTable(() => typeof(ShippedCps).Assembly.GetManifestResourceStream("cps.pack")!);
        var units = new Records(table.RowCount);
        var weights = new Dictionary<int, ColumnSource>();
        foreach (var (name, source) in table.Columns)
        {
            if (SampleWeights.YearOf(name) is { } year)
            {
                weights[year] = source;
            }
            else
            {
                units.Attach(units.Schema[name], source);
            }
        }

        return new TaxData(units, DataYear, new DataOrigin(Name) { Kind = DataKind.Cps }).WithAging(
            new DataAging(GrowthFactors.Default, new SampleWeights(Name, table.RowCount, weights, SampleWeights.Hundredths)));
    }
}
