using OgGen.Tax;

namespace OgGen.Benchmarks.Workloads;

/// <summary>One rule, given the parameter struct and the row, and given plain arguments.</summary>
public partial class Binding
{
    private readonly Law law = Policy.Default.For(Calculation.Year);
    private readonly Records units = new Calculation().Units;

    [Params(KernelPath.Fastest, KernelPath.Scalar)]
    public KernelPath Path { get; set; }

    [Benchmark]
    public void Structs() => ApplyWithStructs(law, units, new() { Path = Path, MaxThreads = 1 });

    [Benchmark(Baseline = true)]
    public void PlainArguments() => ApplyWithPlainArguments(law, units, new() { Path = Path, MaxThreads = 1 });

    [CalcFunction]
    private static void WithStructs(in Law law, ref TaxUnit unit) =>
        unit.PayrollTax = (law.Rate1 * Math.Min(unit.Wages, law.BracketTop1[unit.FilingStatus]))
            + (law.Rate2 * Math.Max(unit.Wages - law.BracketTop1[unit.FilingStatus], 0));

    [CalcFunction(typeof(Law), typeof(TaxUnit))]
    private static void WithPlainArguments(
        double rate1,
        double rate2,
        in ByFilingStatus<double> bracketTop1,
        double wages,
        FilingStatus filingStatus,
        out double payrollTax) =>
        payrollTax = (rate1 * Math.Min(wages, bracketTop1[filingStatus]))
            + (rate2 * Math.Max(wages - bracketTop1[filingStatus], 0));
}
