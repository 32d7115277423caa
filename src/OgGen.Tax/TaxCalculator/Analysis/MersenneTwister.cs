using System.Numerics;

namespace OgGen.Tax;

/// <summary>
/// MT19937 with the draws of NumPy's <c>RandomState</c>, so that samples, bootstraps and fuzzing pick the same units
/// as Tax-Calculator does.
/// </summary>
internal sealed class MersenneTwister
{
    private const int Words = 624;
    private const int Middle = 397;

    private readonly uint[] state = new uint[Words];
    private int next;

    public MersenneTwister(uint seed)
    {
        state[0] = seed;
        for (var i = 1; i < Words; i++)
        {
            state[i] = (1812433253 * (state[i - 1] ^ (state[i - 1] >> 30))) + (uint)i;
        }
    }

    public uint Next()
    {
        var joined = (state[next] & 0x80000000) | (state[(next + 1) % Words] & 0x7FFFFFFF);
        var word = state[next] = state[(next + Middle) % Words] ^ (joined >> 1) ^ ((joined & 1) * 0x9908B0DF);
        next = (next + 1) % Words;

        word ^= word >> 11;
        word ^= (word << 7) & 0x9D2C5680;
        word ^= (word << 15) & 0xEFC60000;
        return word ^ (word >> 18);
    }

    /// <summary>A whole number from 0 to <paramref name="greatest"/>. If that is 0, nothing is drawn.</summary>
    public int UpTo(int greatest)
    {
        if (greatest == 0)
        {
            return 0;
        }

        var mask = uint.MaxValue >> BitOperations.LeadingZeroCount((uint)greatest);
        while (true)
        {
            if ((Next() & mask) is var value && value <= greatest)
            {
                return (int)value;
            }
        }
    }

    public int[] Permutation(int count)
    {
        int[] items = [.. Enumerable.Range(0, count)];
        for (var i = count - 1; i > 0; i--)
        {
            var other = UpTo(i);
            (items[i], items[other]) = (items[other], items[i]);
        }

        return items;
    }
}
