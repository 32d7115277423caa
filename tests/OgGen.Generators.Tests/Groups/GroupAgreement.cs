using System.Reflection;
using OgGen.Generators.Tests.Kernels;

namespace OgGen.Generators.Tests.Groups;

/// <summary>A calc function on homes, held to its plain method.</summary>
internal sealed class GroupAgreement(Type type, string name, string source = "")
{
    private readonly HomeRule plain = type.GetMethod(name)!.CreateDelegate<HomeRule>();

    public static Type Compile(string rules)
    {
        var project = ModelProject.Generate($$"""
            using OgGen.Generators.Tests.Groups;
            using OgGen.Generators.Tests.Kernels;
            public static partial class Rules
            {
                {{rules}}
            }
            """);
        Assert.Empty(project.Diagnostics);
        return project.Load().GetType("Rules")!;
    }

    public Kernel Bind(Knobs knobs, string? other = null) =>
        (Kernel)type.GetMethod("Bind" + (other ?? name))!.Invoke(null, [knobs])!;

    /// <summary>Every path gives the plain method's bits, or names the first home for which it throws.</summary>
    /// <returns>Whether it gave results.</returns>
    public bool Check(Knobs knobs, Homes inputs, Kernel? kernel = null)
    {
        var (expected, thrownAt) = RunPlainly(knobs, inputs);
        kernel ??= Bind(knobs);
        foreach (var path in Agreement.Paths)
        {
            var (actual, options) = (inputs.Clone(), new RunOptions { Path = path });
            var refusal = Record.Exception(() => kernel.Run(actual, options));
            Assert.True(
                thrownAt == (refusal as RecordException)?.Index, $"{name}, {path}: not at {thrownAt}: {refusal}\n{source}");
            foreach (var column in thrownAt is null ? Homes.Entities.Columns : [])
            {
                var (wanted, found) = (Read(expected, column), Read(actual, column));
                var wrong = Enumerable.Range(0, wanted.Length).FirstOrDefault(i => Bits(wanted[i]) != Bits(found[i]), -1);
                Assert.True(wrong < 0, wrong < 0
                    ? "" : $"{name}, {path}: {column}[{wrong}] is {found[wrong]:R}, not {wanted[wrong]:R}\n{source}");
            }
        }

        if (thrownAt is null && !Lanes.HasNaNOrNegativeZero(knobs.Rate))
        {
            RequireNoFallBack(kernel, inputs);
        }

        return thrownAt is null;
    }

    /// <summary>Slopes equal difference quotients, wherever three quotients show that the function is smooth.</summary>
    /// <returns>The number of slopes that were compared and are not zero.</returns>
    public int CheckDerivative(Knobs knobs, Homes inputs)
    {
        const double Step = 1e-5, Further = 0.7 * Step;
        var moved = new[] { 0, Step, Step + Further, -Step }
            .Select(step => RunPlainly(knobs with { Rate = knobs.Rate + (0.5 * step) }, Move(inputs, step)))
            .ToArray();
        if (moved.Any(run => run.ThrownAt is not null))
        {
            return 0;
        }

        var kernel = (DerivativeKernel)type.GetMethods()
            .Single(bind => bind.Name == $"Bind{name}Derivative" && bind.GetParameters().Length == 2)
            .Invoke(null, [knobs, default(Knobs) with { Rate = 0.5, Steps = [0, 0, 0, 0] }])!;
        Column[] changed = [People.Columns.U, People.Columns.V, Families.Columns.Award, Clubs.Columns.Fee, Homes.Columns.Pot];
        var (compared, byPath) = (0, new List<long[]>());
        foreach (var path in Agreement.Paths)
        {
            var (values, slopes) = (inputs.Clone(), Move(new Homes(inputs.Grouping), 1));
            kernel.Run(values, slopes, new() { Path = path });
            byPath.Add([.. changed.SelectMany(column => Read(slopes, column)).Select(Bits)]);
            foreach (var column in changed)
            {
                var (f, slope) = (moved.Select(run => Read(run.Results, column)).ToArray(), Read(slopes, column));
                for (var i = 0; i < slope.Length; i++)
                {
                    var (ahead, further, behind) =
                        ((f[1][i] - f[0][i]) / Step, (f[2][i] - f[1][i]) / Further, (f[0][i] - f[3][i]) / Step);
                    var tolerance = 1e-4 * (1 + Math.Abs(ahead));
                    if (Math.Abs(ahead - further) < tolerance && Math.Abs(ahead - behind) < tolerance && Math.Abs(f[0][i]) < 1e5
                        && !double.IsNaN(slope[i]))
                    {
                        Assert.True(
                            Math.Abs(slope[i] - ((ahead + behind) / 2)) < tolerance,
                            $"{name}, {path}: {column}[{i}] has slope {slope[i]}, not {ahead}\n{source}");
                        compared += slope[i] == 0 ? 0 : 1;
                    }
                }
            }
        }

        Assert.All(byPath, bits => Assert.Equal(byPath[0], bits));
        return compared;
    }

    private static double[] Read(Homes homes, Column column) => homes.SetOf(column).Read(column);

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value);

    private static Homes Move(Homes inputs, double step)
    {
        var moved = inputs.Clone();
        (Column, double)[] speeds = [(People.Columns.X, 1), (Families.Columns.Savings, -0.25), (Homes.Columns.Rent, 2)];
        foreach (var (column, speed) in speeds)
        {
            moved.SetOf(column)
                .Write(column, 0, [.. Read(inputs, column).Select((x, row) => x + (speed * step * (1 + (row % 3))))]);
        }

        return moved;
    }

    // A vector path that handed every tile to the plain method would agree with it too.
    private static void RequireNoFallBack(Kernel kernel, Homes inputs)
    {
        foreach (var path in new[] { "TryRunVector512", "TryRunPortable" })
        {
            var method = typeof(Kernel).GetMethod(path, BindingFlags.Instance | BindingFlags.NonPublic)!;
            inputs.ForEachTileAsStored(
                tile => Assert.True((bool)method.Invoke(kernel, [tile, Array.Empty<Tile>()])!, $"{kernel} left {path}."));
        }
    }

    private (Homes Results, int? ThrownAt) RunPlainly(Knobs knobs, Homes inputs)
    {
        var results = inputs.Clone();
        for (var home = 0; home < inputs.Count; home++)
        {
            if (Record.Exception(() => plain(knobs, results[home])) is not null)
            {
                return (results, home);
            }
        }

        return (results, null);
    }
}
