using OgGen;
using OgGen.Data;
using OgGen.Tax;
using OgGen.Tax.Packing;

// The other years' weights are stored as multiples of this one's.
const string AnchorYear = "WT2026";

if (args is not [var unitsPath, var weightsPath, var outputPath])
{
    Console.Error.WriteLine("Usage: PackCps cps.csv.gz cps_weights.csv.gz OUTPUT");
    return 2;
}

var (units, weights) = (Table.Read(unitsPath), Table.Read(weightsPath));
if (!units[PackedFormat.RowNumbers].ToArray().SequenceEqual(Enumerable.Range(1, units.RowCount).Select(row => (double)row)))
{
    throw new InputException($"{PackedFormat.RowNumbers} must number the rows from 1.");
}

var records = new Records(units.RowCount);
foreach (var column in units.Columns)
{
    records.Write(records.Schema[column.Name], 0, column.ToArray());
}

var rows = RecordOrder.ByShape(records, FederalTax.BindHeadline(Policy.Default.For(2026), Consumption.Default.For(2026)))
    .Rows.ToArray();
var writer = new PackedTableWriter(units.RowCount);
foreach (var column in units.Columns)
{
    writer.Add(column.Name, WholeNumbers(column));
}

var anchors = WholeNumbers(weights[AnchorYear]);
writer.Add(AnchorYear, anchors);
foreach (var column in weights.Columns.Where(column => column.Name != AnchorYear))
{
    writer.AddDerived(column.Name, WholeNumbers(column), AnchorYear, anchors);
}

OutputFile.Write(outputPath, writer.WriteTo);
return 0;

int[] WholeNumbers(TableColumn column)
{
    var values = column.ToArray();
    return Array.TrueForAll(values, value => value == (int)value)
        ? Array.ConvertAll(rows, row => (int)values[row])
        : throw new InputException($"{column.Name} has a cell that is not a whole number.");
}
