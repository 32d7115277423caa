using System.Globalization;

namespace OgGen.Generators.Tests.Kernels.Differential;

/// <summary>Random calc functions, compiled and held to their plain methods. OGGEN_SEEDS asks for more batches of them.</summary>
public sealed class DifferentialTests
{
    private const int FunctionsInABatch = 20;

    // Around the widths of the vectors, an unrolled step and a tile.
    private static readonly int[] Lengths =
        [0, 1, 2, 3, 4, 5, 7, 8, 9, 31, 32, 33, Tile.Capacity - 1, Tile.Capacity, Tile.Capacity + 1, (2 * Tile.Capacity) + 11];

    public static TheoryData<int> Batches { get; } =
    [
        .. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("OGGEN_SEEDS") ?? "4", CultureInfo.InvariantCulture)),
    ];

    [Theory]
    [MemberData(nameof(Batches))]
    public void Every_path_gives_the_bits_of_the_plain_method(int batch)
    {
        var inputs = Lengths.Select(length => Samples.Draw(length, seed: batch + length)).ToList();
        foreach (var function in Compile(batch, derivatives: false))
        {
            inputs.ForEach(samples => function.Check(Knobs.Usual, samples));
            function.Check(Knobs.Unusual, inputs[^1]);
            function.Check(Knobs.Usual with { Rate = batch % 2 == 0 ? -0.0 : double.NaN }, inputs[^1]);
        }
    }

    [Theory]
    [MemberData(nameof(Batches))]
    public void Derivatives_equal_difference_quotients(int batch)
    {
        var inputs = Samples.Draw(67, seed: batch, awkward: false);

        var functions = Compile(-1 - batch, derivatives: true).ToList();

        Assert.All([true, false], parametersMove =>
        {
            var compared = functions.Sum(function => function.CheckDerivative(Knobs.Usual, inputs, parametersMove));
            Assert.InRange(compared, FunctionsInABatch * inputs.Count / (parametersMove ? 1 : 2), int.MaxValue);
        });
    }

    internal static IEnumerable<Agreement> Compile(int batch, bool derivatives, bool hasLoops = true)
    {
        var sources = Enumerable.Range(0, FunctionsInABatch)
            .Select(i => RandomFunction.Source((batch * FunctionsInABatch) + i, $"F{i}", derivatives, hasLoops))
            .ToList();
        var project = ModelProject.Generate($$"""
            using OgGen.Generators.Tests.Kernels;
            public static partial class Rules
            {
                static void Shift(ref double total, out int sign, double by) { total += by; sign = total < by ? -1 : 1; }
                {{string.Join("\n", sources)}}
            }
            """);
        Assert.Empty(project.Diagnostics);
        var rules = project.Load().GetType("Rules")!;
        return sources.Select((source, i) => new Agreement(rules, $"F{i}", source));
    }
}
