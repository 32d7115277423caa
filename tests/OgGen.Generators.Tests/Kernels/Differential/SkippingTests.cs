using System.Numerics;

namespace OgGen.Generators.Tests.Kernels.Differential;

/// <summary>Random calc functions on tiles of many shapes, under random laws, held to a full calculation.</summary>
public sealed class SkippingTests
{
    private static readonly double[] Values =
        [0, 0, 0, 1, 1, 0.3, 0.35, 2.5, 3, -2, 9e99, 9e99, -9e99, -0.0, double.NaN, double.PositiveInfinity, 1e-300];

    [Theory]
    [MemberData(nameof(DifferentialTests.Batches), MemberType = typeof(DifferentialTests))]
    public void Leaving_out_what_is_known_or_unchanged_changes_no_bit(int batch)
    {
        var (random, planned, idle, spared) = (new Random(batch), 0, 0, 0);
        foreach (var function in DifferentialTests.Compile(1000 + batch, derivatives: false, hasLoops: false))
        {
            var inputs = Samples.DrawByShape((6 * Tile.Capacity) + random.Next(1, Tile.Capacity), random.Next());
            var laws = new Knobs[8];
            for (var i = 0; i < laws.Length; i++)
            {
                laws[i] = Reform(i == 0 ? Reform(Reform(Knobs.Usual, random), random) : laws[i - 1], random);
            }

            Array.ForEach([laws[0], laws[^1]], law => function.Check(law, inputs, onlyPlans: true));
            planned += function.HasFormulas ? 1 : 0;
            idle += function.CheckSeries(laws, inputs);
            spared += function.CheckReach(Knobs.Usual, Scaled(1.1, 1), [Scaled(0.2, 1), Scaled(3, 1)], inputs)
                + function.CheckReach(Knobs.Usual, Scaled(1, 1.1), [Scaled(1, 0.85), Scaled(1, 1.3), Scaled(1, 5)], inputs)
                + function.CheckReach(laws[1], laws[2], laws, inputs);
        }

        Assert.InRange(planned, 10, 20);
        Assert.InRange(idle, 1, int.MaxValue);

        // Without vectors a tile need not be spared. Any that is has been checked above.
        Assert.True(spared >= 20 || !Vector.IsHardwareAccelerated, $"{spared} tiles were spared.");
    }

    [Fact]
    public void Kernels_in_sequence_give_the_bits_that_they_give_apart()
    {
        var kernels = DifferentialTests.Compile(2000, derivatives: false, hasLoops: false)
            .Select(function => function.Bind(Knobs.Usual))
            .ToArray();
        var inputs = Samples.DrawByShape(5 * Tile.Capacity, seed: 1);
        for (var first = 0; first < kernels.Length; first++)
        {
            Kernel[] parts = [kernels[first], kernels[(first + 1) % kernels.Length], kernels[first]];
            var (apart, joined) = (inputs.Clone(), inputs.Clone());
            var refusal =
                Record.Exception(() => Array.ForEach(parts, part => part.Run(apart, new() { Path = KernelPath.Scalar })));

            var same = Record.Exception(() => Kernel.InSequence(parts).Run(joined, new() { Skipping = Skipping.Always }));

            Assert.Equal(refusal?.GetType(), same?.GetType());
            foreach (var column in refusal is null ? inputs.Schema.Columns : [])
            {
                Assert.Equal(apart.Read(column).Select(Agreement.Bits), joined.Read(column).Select(Agreement.Bits));
            }
        }
    }

    private static Knobs Scaled(double rate, double amounts) => Knobs.Usual with
    {
        Rate = Knobs.Usual.Rate * rate,
        Limit = Knobs.Usual.Limit * amounts,
        Allowance = Knobs.Usual.Allowance with { Second = Knobs.Usual.Allowance.Second * amounts },
    };

    private static Knobs Reform(Knobs law, Random random)
    {
        var value = Values[random.Next(Values.Length)];
        return random.Next(9) switch
        {
            0 or 1 => law with { Rate = value },
            2 or 3 => law with { Limit = value },
            4 => law with { Allowance = law.Allowance with { Second = value, Fifth = value } },
            5 => law with { Allowance = new(value, value, value, value, value) },
            6 => law with { IsOn = !law.IsOn, Turns = random.Next(3) },
            7 => law with { Steps = law.Steps.SetItem(random.Next(4), value), Favoured = (Tier)random.Next(1, 6) },
            _ => law,
        };
    }
}
