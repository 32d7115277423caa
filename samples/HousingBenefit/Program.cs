using HousingBenefit;
using OgGen;
using OgGen.Data;

if (args is not [var data, var reform])
{
    Console.Error.WriteLine("Give the households and a reform, as in: dotnet run households.csv reform.json");
    return 1;
}

try
{
    using var reader = RecordReader.Open(data, Households.Columns.Schema);
    var households = reader.ReadAll(count => new Households(count)).Records;
    var reformed = Policy.Default.Adjust(Adjustment.Load(reform));
    for (var year = 2026; year <= 2028; year++)
    {
        var (before, after) = (Cost(Policy.Default.For(year), households), Cost(reformed.For(year), households));
        Console.WriteLine($"{year}: the benefit costs {before:F0} a year, and {after:F0} with the reform");
    }

    return 0;
}
catch (InputException refusal)
{
    Console.Error.WriteLine(refusal.Message);
    return 1;
}

static double Cost(Law law, Households households)
{
    Benefit.ApplyCalculate(law, households);
    return 12 * households.Sum(1, (tile, sums) => sums[0] += tile.Dot(Households.Columns.Weight, Households.Columns.Benefit))[0];
}
