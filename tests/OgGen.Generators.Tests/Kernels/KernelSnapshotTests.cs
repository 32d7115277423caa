using System.Globalization;

namespace OgGen.Generators.Tests.Kernels;

public sealed class KernelSnapshotTests
{
    private const string Branches = """
        [CalcFunction]
        public static void Run(in Law law, ref Unit unit)
        {
            var excess = unit.Wages - law.Allowance[unit.Status];
            unit.Tax = 0;
            if (excess <= 0) return;
            unit.Tax = law.IsCapped ? Math.Min(law.Rate * excess, Math.Sqrt(Math.Abs(unit.Wages)) * (1 - law.Rate)) : law.Rate * excess;
        }
        """;

    [Fact]
    public Task A_small_kernel_is_unrolled() =>
        Snapshot("[CalcFunction] public static void Run(double rate, double wages, out double tax) => tax = rate * wages;");

    [Fact]
    public Task Branches_and_a_look_up() => Snapshot(Branches);

    [Fact]
    public Task A_loop() => Snapshot("""
        [CalcFunction]
        public static void Run(in Law law, ref Unit unit)
        {
            var tax = 0.0;
            foreach (var top in law.Tops)
            {
                if (unit.Wages < top) break;
                tax += law.Rate * top;
            }

            unit.Tax = tax;
        }
        """);

    [Fact]
    public Task A_derivative() => Snapshot(
        "[CalcFunction(Derivatives = true, Dependencies = true)] public static void Run(in Law law, "
        + "ref Unit unit) => unit.Tax = law.Rate * Math.Max(unit.Wages, 0);");

    [Fact]
    public Task Records() => Verify(SmallModel.With("").Generated("Small.Units.g.cs")).UseDirectory("Snapshots");

    [Fact]
    public void The_code_is_the_same_under_any_culture()
    {
        var rules = Branches.Replace("(1 - ", "(-1.5 - ", StringComparison.Ordinal);
        var (usual, culture) = (Kernel(rules), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NegativeSign = "−", NumberDecimalSeparator = "," } };
        try
        {
            Assert.Equal(usual, Kernel(rules));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static SettingsTask Snapshot(string rules) => Verify(Kernel(rules)).UseDirectory("Snapshots");

    private static string Kernel(string rules)
    {
        var project = SmallModel.With(rules);
        Assert.Empty(project.Diagnostics.Concat(project.CompilerDiagnostics));
        return project.Generated("Small.Rules.Run.Kernel.g.cs");
    }
}
