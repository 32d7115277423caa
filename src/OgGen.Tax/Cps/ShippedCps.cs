using OgGen.Tax.Packing;

namespace OgGen.Tax;

/// <summary>The CPS units and weights that are embedded in this assembly.</summary>
internal static class ShippedCps
{
    public const int DataYear = 2014;

    public const string Description =
        "The taxdata project made them from the Census Bureau's Current Population Survey. Their incomes and weights grow with "
        + "the Congressional Budget Office's projections.";

    public const string Caveat =
        "The CPS understates top incomes and has almost no capital gains, so taxes on those are understated.";

    private const string Name = "the CPS";

    public static TaxData Load()
    {
        var table = new PackedTable(() => typeof(ShippedCps).Assembly.GetManifestResourceStream("cps.pack")!);
        var units = new Records(table.RowCount);
        var order = table.ReadOrder();
        units.Arrange(order);
        var weights = new Dictionary<string, ColumnSource>();
        foreach (var (name, source) in table.Columns)
        {
            if (units.Schema.Find(name) is null)
            {
                weights[name] = order.Column(source);
            }
            else
            {
                units.Attach(units.Schema[name], order.Column(source));
            }
        }

        return new TaxData(units, DataYear, new DataOrigin(Name) { Kind = DataKind.Cps }).WithAging(
            new DataAging(GrowthFactors.Default, new(new(Name, table.RowCount, weights, SampleWeights.Hundredths))));
    }
}
