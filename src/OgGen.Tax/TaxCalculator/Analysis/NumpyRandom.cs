using System.Numerics;

namespace OgGen.Tax;

/// <summary>
/// The draws of NumPy's <c>RandomState</c>, so that samples, bootstraps and fuzzing pick the same units as Tax-Calculator does.
/// MathNet's generator gives the same words, but makes whole numbers and permutations from them in another way.
/// </summary>
internal sealed class NumpyRandom(uint seed)
{
    private readonly MathNet.Numerics.Random.MersenneTwister words = new(unchecked((int)seed), threadSafe: false);

    // A fraction is one word over 2 to the 32, so no bit is lost.
    public uint Next() => (uint)(words.NextDouble() * 4294967296.0);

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
