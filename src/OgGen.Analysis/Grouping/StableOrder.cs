namespace OgGen.Analysis;

/// <summary>Ranks numbers, keeping equal ones in their first order, in a few passes and with almost no comparisons.</summary>
internal static class StableOrder
{
    private const int DigitBits = 11;
    private const int Digits = 1 << DigitBits;
    private const int HalfBits = 32;

    /// <summary>The positions of the keys, from the smallest key to the largest.</summary>
    public static int[] Of(ReadOnlySpan<double> keys)
    {
        // An item is half of a key above a position. The upper half, about six digits, tells nearly all incomes apart.
        var items = GC.AllocateUninitializedArray<ulong>(keys.Length);
        var spare = GC.AllocateUninitializedArray<ulong>(keys.Length);
        for (var i = 0; i < keys.Length; i++)
        {
            items[i] = (Ordered(keys[i]) >> HalfBits << HalfBits) | (uint)i;
        }

        for (var shift = HalfBits; shift < 2 * HalfBits; shift += DigitBits)
        {
            SortByDigit(items, spare, shift);
            (items, spare) = (spare, items);
        }

        SortRunsByLowerHalf(items, keys);
        var order = GC.AllocateUninitializedArray<int>(keys.Length);
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = (int)(uint)items[i];
        }

        return order;
    }

    // Bits that sort as unsigned integers in the order of the numbers. Adding zero makes -0 equal to 0.
    public static ulong Ordered(double key)
    {
        var bits = BitConverter.DoubleToInt64Bits(key + 0.0);
        return (ulong)(bits ^ ((bits >> 63) | long.MinValue));
    }

    private static void SortByDigit(ulong[] items, ulong[] sorted, int shift)
    {
        var starts = new int[Digits + 1];
        foreach (var item in items)
        {
            starts[((item >> shift) % Digits) + 1]++;
        }

        for (var digit = 1; digit < Digits; digit++)
        {
            starts[digit] += starts[digit - 1];
        }

        foreach (var item in items)
        {
            sorted[starts[(item >> shift) % Digits]++] = item;
        }
    }

    private static void SortRunsByLowerHalf(ulong[] items, ReadOnlySpan<double> keys)
    {
        for (int start = 0, end; start < items.Length; start = end)
        {
            for (end = start + 1; end < items.Length && (items[end] ^ items[start]) >> HalfBits == 0;)
            {
                end++;
            }

            var isSorted = true;
            for (var i = start; end - start > 1 && i < end; i++)
            {
                items[i] = (Ordered(keys[(int)(uint)items[i]]) << HalfBits) | (uint)items[i];
                isSorted &= i == start || items[i - 1] < items[i];
            }

            if (!isSorted)
            {
                items.AsSpan(start..end).Sort();
            }
        }
    }
}
