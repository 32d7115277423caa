namespace OgGen.Generators.Tests.Kernels;

public sealed partial class LanguageTests
{
    public static TheoryData<string> Functions { get; } =
        [
            .. typeof(Language).GetMethods()
                .Where(method => method.IsDefined(typeof(CalcFunctionAttribute), false))
                .Select(method => method.Name),
        ];

    [Theory]
    [MemberData(nameof(Functions))]
    public void Every_path_gives_the_bits_of_the_plain_method(string name)
    {
        var function = new Agreement(typeof(Language), name);
        foreach (var length in new[] { 1, 2, 3, 9, Tile.Capacity + 3, 5000 })
        {
            function.Check(Knobs.Usual, Samples.Draw(length, seed: length));
            function.Check(Knobs.Unusual, Samples.Draw(length, seed: length, awkward: false));
        }
    }

    [Theory]
    [InlineData(KernelPath.Vector512)]
    [InlineData(KernelPath.Portable)]
    [InlineData(KernelPath.Scalar)]
    public void A_refusal_names_the_first_record_at_fault_in_the_authors_words(KernelPath path)
    {
        var samples = new Samples(10_000);
        samples[9000] = new() { X = 8, Tier = Tier.First };
        samples[4321] = new() { X = 7, Tier = Tier.Third };

        var error = Assert.Throws<RecordException>(() => Language.ApplyRefusal(Knobs.Usual, samples, new() { Path = path }));

        Assert.Equal("Record 4322: x is 7 in tier Third.", error.Message);
    }

    [Theory]
    [InlineData(KernelPath.Vector512)]
    [InlineData(KernelPath.Portable)]
    [InlineData(KernelPath.Scalar)]
    public void Plain_arguments_are_bound_by_name(KernelPath path)
    {
        var samples = new Samples(1) { [0] = new() { X = 10, Y = 1, Tier = Tier.Fourth } };

        ApplyByName(Knobs.Usual, samples, new() { Path = path });

        Assert.Equal((3.0, 7.25, 2.0, 3, true), (samples[0].U, samples[0].V, samples[0].Y, samples[0].N, samples[0].Passes));
    }

    [Fact]
    public void A_kernel_reads_and_writes_only_what_matters()
    {
        var kernel = BindWithDeadCode(Knobs.Usual);

        Assert.Equal([Samples.Columns.X], kernel.Reads);
        Assert.Equal([Samples.Columns.U], kernel.Writes);
    }

    [Fact]
    public void Only_the_results_asked_for_are_stored()
    {
        var samples = new Samples(1) { [0] = new() { X = 10, Tier = Tier.First } };

        ApplyByName(Knobs.Usual, samples, new() { Store = [Samples.Columns.U] });

        Assert.Equal((3.0, 0.0), (samples[0].U, samples[0].V));
    }

    [Fact]
    public void A_replaced_rule_runs_wherever_the_original_is_called()
    {
        var inputs = Samples.Draw(300, seed: 1);

        new Agreement(typeof(LanguageTests), nameof(WrittenOut)).Check(Knobs.Usual, inputs, BindReplaced(Knobs.Usual));
    }

    [Fact]
    public void A_rule_of_another_assembly_is_fused_and_can_be_replaced()
    {
        var project = ModelProject.Generate("""
            using OgGen.Generators.Tests.Kernels;
            public static partial class Variant
            {
                [CalcFunction]
                [ReplaceRule(typeof(Language), nameof(Language.BracketSchedule), nameof(Doubled))]
                public static void Run(in Knobs knobs, ref Sample s) => Language.CopiesOfTheRecord(knobs, ref s);

                static void Doubled(ref Sample s, in Knobs knobs) { Language.BracketSchedule(knobs, ref s); s.U *= -2; }
            }
            """);
        var kernel = new Agreement(project.Load().GetType("Variant")!, "Run").Bind(Knobs.Usual);

        Assert.Empty(project.Diagnostics);
        new Agreement(typeof(LanguageTests), nameof(WrittenOut)).Check(Knobs.Usual, Samples.Draw(300, seed: 2), kernel);
    }

    internal static void WrittenOut(in Knobs knobs, ref Sample s)
    {
        var (first, second) = (s, s with { X = s.Y, Passes = true });
        Doubled(knobs, ref first);
        Doubled(knobs, ref second);
        s = first.U < second.U ? first : second;
    }

    private static void Doubled(in Knobs knobs, ref Sample s)
    {
        Language.BracketSchedule(knobs, ref s);
        s.U *= -2;
    }

    [CalcFunction]
    [ReplaceRule(typeof(Language), nameof(Language.BracketSchedule), nameof(Doubled))]
    private static void Replaced(in Knobs knobs, ref Sample s) => Language.CopiesOfTheRecord(knobs, ref s);

    [CalcFunction(typeof(Knobs), typeof(Samples))]
    private static (double U, bool Passes) ByName(
        double rate, int turns, ByTier allowance, Tier tier, double x, ref double y, out double v, out int n)
    {
        (y, v, n) = (y + 1, allowance[tier], turns);
        return (rate * x, x > y);
    }

    [CalcFunction]
    private static void WithDeadCode(in Knobs knobs, ref Sample s)
    {
        s.U = s.Y;
        s.V = s.Flag ? s.V : s.V * 1;
        s.U = knobs.Rate * s.X;
    }
}
