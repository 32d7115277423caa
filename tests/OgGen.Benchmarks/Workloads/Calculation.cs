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

    /// <summary>Every column is unpacked, as it is in the peer.</summary>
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
    }

    [Params(KernelPath.Vector512, KernelPath.Portable, KernelPath.Scalar)]
    public KernelPath Path { get; set; }

    [Params(1, null)]
    public int? Threads { get; set; }

    internal Records Units { get; }

    [Benchmark]
    public void AllResults() =>
        FederalTax.ApplyCalculate(law, consumption, Units, new() { Path = Path, MaxThreads = Threads, Store = Results });

    [Benchmark]
    public double[] TotalsOnly() => Totals(FederalTax.BindHeadline(law, consumption));

    /// <summary>On the scalar path this can be the quicker way, since it makes one copy fewer of each unit.</summary>
    internal double[] TotalsOfAllResults() => Totals(FederalTax.BindCalculate(law, consumption));

    /// <summary>
    /// The bytes that <see cref="AllResults"/> must read and write: those of the columns that are not all zero.
    /// </summary>
    internal (long Read, long Written) Traffic()
    {
        var kernel = FederalTax.BindCalculate(law, consumption);
        return (Bytes(kernel.Reads), Bytes(kernel.Writes.Intersect(Results)));

        long Bytes(IEnumerable<Column> columns) => columns.Where(column => Units.Read(column).AsSpan().ContainsAnyExcept(0))
            .Sum(column => (long)Units.Count * (column.Type == ColumnType.Real ? sizeof(double) : sizeof(int)));
    }

    private double[] Totals(Kernel kernel) => Units.Sum(
        3,
        (tile, sums) =>
        {
            kernel.Run(tile);
            sums[0] += tile.Dot(Weight, IncomeTax);
            sums[1] += tile.Dot(Weight, PayrollTax);
            sums[2] += tile.Dot(Weight, CombinedTax);
        },
        new() { Path = Path, MaxThreads = Threads });
}
