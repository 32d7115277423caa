using OgGen;
using OgGen.Data;
using OgGen.Tax.Packing;

// The other years' weights are stored as multiples of this one's.
const string AnchorYear = "WT2026";

if (args is not [var unitsPath, var weightsPath, var outputPath])
{
    Console.Error.WriteLine("Usage: PackCps cps.csv.gz cps_weights.csv.gz OUTPUT");
    return 2;
}

var (units, weights) = (Table.Read(unitsPath), Table.Read(weightsPath));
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

static int[] WholeNumbers(TableColumn column) => Array.ConvertAll(
    column.ToArray(),
    value =>
        value == (int)value ? (int)value : throw new InputException($"{column.Name} has a cell that is not a whole number."));
