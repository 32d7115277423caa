using System.Numerics;
using System.Runtime.CompilerServices;

namespace OgGen.Tax;

/// <summary>
/// The draws that decide who claims credits: NumPy's <c>default_rng(192837465).uniform()</c>, which is PCG64 (XSL-RR).
/// Its state can be advanced any distance at once, so the draws take no memory and a batch gets those of its whole file.
/// </summary>
/// <param name="unitsBefore">How many units of the file come before the first of these.</param>
internal sealed class ClaimDraws(long unitsBefore) : ColumnSource
{
    private static UInt128 Seeded => new(0x7A90DC0C395C1B88, 0x2B64A2A5392CCA7D);

    private static UInt128 Multiplier => new(0x2360ED051FC65DA4, 0x4385DF649FCCF645);

    private static UInt128 Increment => new(0x99B41C1D345D9E27, 0xBF3DD186D9C53005);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        var state = StateAfter(unitsBefore + start);
        foreach (ref var draw in destination)
        {
            state = (state * Multiplier) + Increment;
            var high = (ulong)(state >> 64);
            var output = BitOperations.RotateRight(high ^ (ulong)state, (int)(high >> 58));
            draw = (long)(output >> 11) * (1.0 / (1L << 53));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static UInt128 StateAfter(long steps)
    {
        var (state, multiplier, increment) = (Seeded, Multiplier, Increment);
        for (; steps > 0; steps >>= 1)
        {
            if ((steps & 1) != 0)
            {
                state = (state * multiplier) + increment;
            }

            // Two steps of a linear congruential generator are one step of another.
            increment *= multiplier + 1;
            multiplier *= multiplier;
        }

        return state;
    }
}
