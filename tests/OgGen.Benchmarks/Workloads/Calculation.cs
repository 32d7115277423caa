using OgGen.Tax;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Benchmarks.Workloads;

/// <summary>Current law on the CPS, already aged to 2026: the work of Tax-Calculator's <c>calc_all</c>.</summary>
public class Calculation
{
    public const int Year = 2026;

    private static readonly Column[] Results = [.. Schema.Columns.Where(column => column.Kind == ColumnKind.Result)];

    private readonly Law law = Policy.Default.For(Year);
    private readonly ConsumptionValues consumption = Consumption.Default.For(Year);

    public Calculation()
        : this(copies: 1)
    {
    }

    /// <summary>Every column is unpacked, as it is in the peer, and the units are in the order of their shapes.</summary>
    public Calculation(int copies)
    {
        var aged = TaxData.Cps.For(Year);
        Units = new Records(aged.Count * copies);
        foreach (var column in Schema.Columns)
        {
            var values = aged.Read(column);
            for (var copy = 0; copy < copies; copy++)
            {
                Units.Write(column, copy * aged.Count, values);
            }
        }

        Units.Arrange(RecordOrder.ByShape(Units, FederalTax.BindHeadline(law, consumption)));
    }

    [Params(KernelPath.Vector512, KernelPath.Portable, KernelPath.Scalar)]
    public KernelPath Path { get; set; }

    [Params(1, null)]
    public int? Threads { get; set; }

    internal Records Units { get; private init; }

    internal Skipping Skipping { get; set; }

    /// <summary>The same units in their own order, with every amount above zero and every code mixed.</summary>
    internal static Calculation Dense()
    {
        var (aged, random) = (TaxData.Cps.For(Year), new Random(1));
        var dense = new Calculation { Units = new(aged.Count) };
        foreach (var column in Schema.Columns.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed))
        {
            var isAmount = column is { Type: ColumnType.Real, Kind: ColumnKind.Input };
            var values = aged.Read(column);
            dense.Units.Write(column, 0, Array.ConvertAll(
                values, value => isAmount && value == 0 ? random.Next(1, 900) : value == 0 && random.Next(8) == 0 ? 1 : value));
        }

        return dense;
    }

    [Benchmark]
    public void AllResults() =>
        FederalTax.ApplyCalculate(law, consumption, Units, new() { Path = Path, MaxThreads = Threads, Store = Results });

    [Benchmark]
    public double[] TotalsOnly() => Totals(FederalTax.BindHeadline(law, consumption));

    /// <summary>On the scalar path this can be the quicker way, since it makes one copy fewer of each unit.</summary>
    internal double[] TotalsOfAllResults() => Totals(FederalTax.BindCalculate(law, consumption));

    private double[] Totals(Kernel kernel) => Units.SumAsStored(
        3,
        (tile, sums) =>
        {
            kernel.Run(tile);
            sums[0] += tile.Dot(Weight, IncomeTax);
            sums[1] += tile.Dot(Weight, PayrollTax);
            sums[2] += tile.Dot(Weight, CombinedTax);
        },
        new() { Path = Path, MaxThreads = Threads, Skipping = Skipping });
}
