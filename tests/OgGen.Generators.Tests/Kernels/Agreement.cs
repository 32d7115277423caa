using System.Reflection;

namespace OgGen.Generators.Tests.Kernels;

/// <summary>A calc function of the samples, held to its plain method.</summary>
internal sealed partial class Agreement(Type type, string name, string source = "")
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    public static readonly KernelPath[] Paths = [KernelPath.Vector512, KernelPath.Portable, KernelPath.Scalar];

    private static readonly RunOptions[] Ways =
    [
        .. Paths.Select(path => new RunOptions { Path = path, Skipping = Skipping.Never }),
        .. Paths[..2].Select(path => new RunOptions { Path = path, Skipping = Skipping.Always }),
    ];

    private readonly Rule plain = type.GetMethod(name, AnyStatic)!.CreateDelegate<Rule>();

    public Kernel Bind(Knobs knobs) => (Kernel)type.GetMethod("Bind" + name)!.Invoke(null, [knobs])!;

    /// <summary>Every path gives the plain method's bits, or names the first record for which it throws.</summary>
    public void Check(Knobs knobs, Samples inputs, Kernel? kernel = null, bool onlyPlans = false)
    {
        var (expected, thrownAt) = RunPlainly(knobs, inputs);
        kernel ??= Bind(knobs);
        foreach (var options in onlyPlans ? Ways[^2..] : Ways)
        {
            var (actual, path) = (inputs.Clone(), $"{options.Path}, skipping {options.Skipping}");
            if (thrownAt is { } record)
            {
                Assert.Equal(record, Assert.Throws<RecordException>(() => kernel.Run(actual, options)).Index);
                continue;
            }

            kernel.Run(actual, options);
            foreach (var column in inputs.Schema.Columns)
            {
                var (wanted, found) = (expected.Read(column), actual.Read(column));
                var wrong = Enumerable.Range(0, inputs.Count).FirstOrDefault(i => Bits(wanted[i]) != Bits(found[i]), -1);
                Assert.True(
                    wrong < 0,
                    wrong < 0
                        ? ""
                        : $"{name}, {path}: {column} is {found[wrong]:R}, not {wanted[wrong]:R}, for {Describe(inputs, wrong)}\n"
                            + $"{source}");
            }
        }

        if (!onlyPlans && thrownAt is null && !Lanes.HasNaNOrNegativeZero(knobs.Rate))
        {
            RequireNoFallBack(kernel, inputs);
        }
    }

    /// <summary>Slopes equal difference quotients, wherever three quotients show that the function is smooth.</summary>
    /// <returns>The number of slopes that were compared and are not zero.</returns>
    public int CheckDerivative(Knobs knobs, Samples inputs, bool parametersMove = true)
    {
        // With equal steps, a fine staircase could pass for a line.
        const double Step = 1e-5, Further = 0.7 * Step;
        var moved = new[] { 0, Step, Step + Further, -Step }
            .Select(step => RunPlainly(parametersMove ? Move(knobs, step) : knobs, Move(inputs, step)))
            .ToArray();
        if (moved.Any(run => run.ThrownAt is not null))
        {
            return 0;
        }

        var change = Move(default(Knobs) with { Steps = [0, 0, 0, 0] }, 1);
        object[] arguments = parametersMove ? [knobs, change] : [knobs];
        var kernel = (DerivativeKernel)type.GetMethods(AnyStatic)
            .Single(bind => bind.Name == $"Bind{name}Derivative" && bind.GetParameters().Length == arguments.Length)
            .Invoke(null, arguments)!;
        var (compared, byPath) = (0, new List<long[]>());
        foreach (var options in Ways)
        {
            var path = options.Path;
            var (values, slopes) = (inputs.Clone(), Move(new Samples(inputs.Count), 1));
            kernel.Run(values, slopes, options);
            byPath.Add([.. slopes.Read(Samples.Columns.U).Concat(slopes.Read(Samples.Columns.V)).Select(Bits)]);
            foreach (var column in new[] { Samples.Columns.U, Samples.Columns.V })
            {
                var (f, slope, value) =
                    (moved.Select(run => run.Results.Read(column)).ToArray(), slopes.Read(column), values.Read(column));
                for (var i = 0; i < inputs.Count; i++)
                {
                    var (ahead, further, behind) =
                        ((f[1][i] - f[0][i]) / Step, (f[2][i] - f[1][i]) / Further, (f[0][i] - f[3][i]) / Step);
                    var tolerance = 1e-4 * (1 + Math.Abs(ahead));
                    if (Math.Abs(ahead - further) < tolerance && Math.Abs(ahead - behind) < tolerance && Math.Abs(f[0][i]) < 1e5
                        && !double.IsNaN(slope[i]))
                    {
                        Assert.True(
                            Math.Abs(slope[i] - ((ahead + behind) / 2)) < tolerance && value[i] == f[0][i],
                            $"{name}, {path}: {column} is {value[i]} with slope {slope[i]}, not {f[0][i]} with {ahead}, "
                            + $"for {Describe(inputs, i)}\n{source}");
                        compared += slope[i] == 0 || options.Skipping == Skipping.Always ? 0 : 1;
                    }
                }
            }
        }

        Assert.All(byPath, bits => Assert.Equal(byPath[0], bits));
        return compared;
    }

    // .NET itself does not say which NaN an operation gives.
    public static long Bits(double value) => BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value);

    private static string Describe(Samples inputs, int record) =>
        string.Join(" ", inputs.Schema.Columns.Select(column => $"{column}={inputs.Read(column)[record]:R}"));

    private static Knobs Move(Knobs knobs, double step) => knobs with
    {
        Rate = knobs.Rate + (0.5 * step),
        Allowance = knobs.Allowance with { Second = knobs.Allowance.Second - step },
        Steps = knobs.Steps.SetItem(1, knobs.Steps[1] + (2 * step)),
    };

    private static Samples Move(Samples inputs, double step)
    {
        var moved = inputs.Clone();
        moved.Write(Samples.Columns.X, 0, [.. inputs.Read(Samples.Columns.X).Select(x => x + step)]);
        moved.Write(Samples.Columns.Y, 0, [.. inputs.Read(Samples.Columns.Y).Select(y => y - (0.25 * step))]);
        return moved;
    }

    // A vector path that handed every tile to the plain method would agree with it too.
    private static void RequireNoFallBack(Kernel kernel, Samples inputs)
    {
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        foreach (var path in new[] { "TryRunVector512", "TryRunPortable" })
        {
            inputs.ForEachTile(tile =>
            {
                typeof(Kernel).GetMethod("Prepare", Hidden)!.Invoke(kernel, [tile]);
                Assert.True(
                    (bool)typeof(Kernel).GetMethod(path, Hidden)!.Invoke(kernel, [tile, Array.Empty<Tile>()])!,
                    $"{kernel} left {path}.");
            });
        }
    }

    private (Samples Results, int? ThrownAt) RunPlainly(Knobs knobs, Samples inputs)
    {
        var results = new Samples(inputs.Count);
        for (var i = 0; i < inputs.Count; i++)
        {
            var sample = inputs[i];
            if (Record.Exception(() => plain(knobs, ref sample)) is not null)
            {
                return (results, i);
            }

            results[i] = sample;
        }

        return (results, null);
    }
}
