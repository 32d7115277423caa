namespace OgGen.Generators.Tests.Kernels;

public sealed partial class DerivativeTests
{
    public static TheoryData<KernelPath> Paths { get; } = [.. Agreement.Paths];

    [Theory]
    [MemberData(nameof(Paths))]
    public void At_a_kink_the_slope_is_that_of_the_side_that_the_change_leads_to(KernelPath path)
    {
        var kernel = BindKinkedDerivative(Knobs.Usual);

        Assert.Equal((0.3, 1.0), Slopes(kernel, x: 2.5, direction: 1, path));
        Assert.Equal((0.0, 1.0), Slopes(kernel, x: 2.5, direction: -1, path));
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Rounding_noise_does_not_put_a_record_on_the_wrong_side_of_a_kink(KernelPath path) =>
        Assert.Equal((0.3, 1.0), Slopes(BindKinkedDerivative(Knobs.Usual, default), Math.BitDecrement(2.5), direction: 1, path));

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_steep_slope_does_not_change_a_branch_that_is_not_tied(KernelPath path) =>
        Assert.Equal((0.0, -1e12), Slopes(BindKinkedDerivative(Knobs.Usual, default), x: 2, direction: 1e12, path));

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_parameter_can_be_what_changes(KernelPath path)
    {
        var kernel = BindKinkedDerivative(Knobs.Usual, default(Knobs) with { Rate = 1 });

        Assert.Equal((7.5, 0.0), Slopes(kernel, x: 10, direction: 0, path));
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Powers_have_slopes_at_zero_and_for_negative_bases(KernelPath path)
    {
        var kernel = BindPowersDerivative(Knobs.Usual with { Limit = 2 }, default);

        Assert.Equal((0.0, 1.0), Slopes(kernel, x: 0, direction: 1, path));
        Assert.Equal((-6.0, 1.0), Slopes(kernel, x: -3, direction: 1, path));
    }

    // 1 / 0.1 rounds to 10, but 0.1 goes into 1 only nine times.
    [Theory]
    [MemberData(nameof(Paths))]
    public void The_slope_of_a_remainder_goes_with_its_value(KernelPath path) =>
        Assert.Equal((-9.0, 1.0), Slopes(BindRemaindersDerivative(Knobs.Usual), x: 0.1, direction: 1, path));

    [Fact]
    public void Loops_and_library_functions_are_differentiated()
    {
        var inputs = Samples.Draw(200, seed: 5, awkward: false);

        Assert.InRange(
            new Agreement(typeof(Language), nameof(Language.NewtonIteration)).CheckDerivative(Knobs.Usual, inputs), 500, 600);
        Assert.InRange(
            new Agreement(typeof(DerivativeTests), nameof(Functions)).CheckDerivative(Knobs.Usual, inputs), 1000, 1200);
    }

    [Fact]
    public void Each_result_knows_its_rule_and_what_feeds_it()
    {
        var graph = DescribeBoth();

        var (u, n) = (graph.Find(Samples.Columns.U)!, graph.Find(Samples.Columns.N)!);
        Assert.Equal(["DerivativeTests.Kinked"], u.Rules);
        Assert.Equal([Samples.Columns.X], u.Columns);
        Assert.Equal(["Rate", "Limit"], u.Parameters);
        Assert.Equal([Samples.Columns.U, Samples.Columns.I], n.Columns);
        Assert.Equal(["Turns"], n.Parameters);
        Assert.Null(graph.Find(Samples.Columns.X));
    }

    [CalcFunction(Derivatives = true)]
    private static void Functions(in Knobs knobs, ref Sample s)
    {
        var (x, small) = (Math.Abs(s.X) + 1.5, Math.Tanh(s.Y / 5));
        s.U = Math.Sin(x) + Math.Cos(s.Y) + Math.Tan(small) + Math.Asin(small) + (2 * Math.Acos(small)) + Math.Atan(x)
            + Math.Atan2(s.Y, x)
            + Math.Sinh(small) + Math.Cosh(small) + Math.Asinh(s.Y) + Math.Acosh(x) + Math.Atanh(small) + double.Hypot(x, s.Y);
        s.V = Math.Log2(x) + Math.Log10(x) + Math.Log(x, 3 + small) + Math.Cbrt(x) + Math.FusedMultiplyAdd(x, s.Y, small)
            + double.Exp2(small)
            + double.Exp10(small) + double.ExpM1(small) + double.LogP1(x) + double.Lerp(x, s.Y, small) + Math.CopySign(x, s.Y)
            + Math.Pow(x, knobs.Rate);
    }

    private static (double U, double V) Slopes(DerivativeKernel kernel, double x, double direction, KernelPath path)
    {
        var directions = new Samples(1) { [0] = new() { X = direction } };
        kernel.Run(new Samples(1) { [0] = new() { X = x } }, directions, new() { Path = path });
        return (directions[0].U, directions[0].V);
    }

    [CalcFunction(Derivatives = true)]
    private static void Kinked(in Knobs knobs, ref Sample s) =>
        (s.U, s.V) = (knobs.Rate * Math.Max(s.X - knobs.Limit, 0), s.X > knobs.Limit ? s.X - knobs.Limit : knobs.Limit - s.X);

    [CalcFunction(Derivatives = true)]
    private static void Powers(in Knobs knobs, ref Sample s) =>
        (s.U, s.V) = (Math.Pow(s.X, knobs.Limit), Math.Pow(s.X, knobs.Limit - 1));

    [CalcFunction(Derivatives = true)]
    private static void Remainders(in Knobs knobs, ref Sample s) => (s.U, s.V) = (1 % s.X, s.X % knobs.Limit);

    [CalcFunction(Dependencies = true)]
    private static void Both(in Knobs knobs, ref Sample s)
    {
        Kinked(knobs, ref s);
        s.N = s.U > 0 ? s.I : knobs.Turns;
    }
}
