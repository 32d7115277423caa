using System.Collections.Immutable;

namespace OgGen.Generators.Tests.Kernels;

public enum Tier
{
    First = 1,
    Second,
    Third,
    Fourth,
    Fifth,
}

public delegate void Rule(in Knobs knobs, ref Sample s);

[LabelledValues]
public readonly record struct ByTier(double First, double Second, double Third, double Fourth, double Fifth)
{
    public double this[Tier tier] => tier switch
    {
        Tier.First => First,
        Tier.Second => Second,
        Tier.Third => Third,
        Tier.Fourth => Fourth,
        Tier.Fifth => Fifth,
        _ => throw new ArgumentOutOfRangeException(nameof(tier)),
    };
}

public readonly record struct Bracket(double Top, double Rate);

/// <summary>One parameter of each kind.</summary>
[ParameterValues]
public readonly record struct Knobs(
    double Rate,
    double Limit,
    int Turns,
    bool IsOn,
    Tier Favoured,
    ByTier Allowance,
    ImmutableArray<double> Steps,
    ImmutableArray<ImmutableArray<double>> Grid,
    ImmutableArray<Bracket> Brackets,
    string Regime)
{
    public static Knobs Usual { get; } =
        new(
            0.3,
            2.5,
            3,
            true,
            Tier.Second,
            new(1.5, -2, 0, 7.25, 40),
            [0.5, -1.25, 3, 8],
            [[1, 2], [3, 4, 5], [6]],
            [new(1, 0.1), new(4, 0.25), new(9e99, 0.4)],
            "flat");

    public static Knobs Unusual { get; } =
        Usual with { Rate = 0, Limit = -4, Turns = 0, IsOn = false, Favoured = Tier.Fifth, Regime = "other" };
}

[Records("samples.json", Row = "Sample")]
public sealed partial class Samples
{
    private static readonly double[] AwkwardReals =
        [
            0, -0.0, 1, -1, 0.5, 2.5, -2.5, 3, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.Epsilon,
            1e300, 2147483647.5, -2147483649, 9e99,
        ];

    private static readonly int[] AwkwardInts = [0, 1, -1, int.MaxValue, int.MinValue, 65536, 46341, -123456789];

    /// <summary>
    /// Tiles in each of which a column is all of one kind: zero, a constant, amounts, awkward values and so on.
    /// </summary>
    public static Samples DrawByShape(int count, int seed)
    {
        var (random, samples) = (new Random(seed), Draw(count, seed));
        foreach (var column in Columns.Schema.Columns)
        {
            var values = samples.Read(column);
            for (var start = 0; start < count; start += Tile.Capacity)
            {
                var (kind, constant) = (random.Next(10), random.Next(1, 6));
                foreach (ref var value in values.AsSpan(start, Math.Min(Tile.Capacity, count - start)))
                {
                    value = column == Columns.Tier ? (kind < 6 ? constant : value) : kind switch
                    {
                        < 4 => 0,
                        4 => constant,
                        5 or 6 => random.Next(3) * Math.Round(random.NextDouble() * 4, random.Next(3)),
                        7 => random.Next(-1, 2) * Math.Round(random.NextDouble() * 4 - 1, random.Next(3)),
                        8 => random.Next(Tile.Capacity / 2) == 0 ? AwkwardReals[random.Next(AwkwardReals.Length)] : 0,
                        _ => value,
                    };
                }
            }

            samples.Write(column, 0, values);
        }

        return samples;
    }

    /// <summary>Small numbers, and with <paramref name="awkward"/> also those at which arithmetic has special cases.</summary>
    public static Samples Draw(int count, int seed, bool awkward = true)
    {
        var (random, samples) = (new Random(seed), new Samples(count));
        for (var i = 0; i < count; i++)
        {
            samples[i] = new()
            {
                X = Real(),
                Y = Real(),
                U = Real(),
                V = Real(),
                I = Whole(),
                J = Whole(),
                N = Whole(),
                Flag = random.Next(2) == 0,
                Passes = random.Next(2) == 0,
                Tier = (Tier)random.Next(1, 6),
            };
        }

        return samples;

        double Real() =>
            awkward && random.Next(3) == 0 ? AwkwardReals[random.Next(AwkwardReals.Length)] : (random.NextDouble() - 0.4) * 10;

        int Whole() => awkward && random.Next(4) == 0 ? AwkwardInts[random.Next(AwkwardInts.Length)] : random.Next(-4, 9);
    }
}
