using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace OgGen.Data;

/// <summary>Numbers in the fewest digits that read back exactly. NaN is nothing at all.</summary>
internal static class NumberText
{
    /// <summary>Room for any number, even the largest in full with decimals.</summary>
    public const int MostBytes = 340;

    public static string Exact(double value)
    {
        Span<byte> text = stackalloc byte[MostBytes];
        return Encoding.ASCII.GetString(text[..Write(value, text)]);
    }

    public static int Write(double value, Span<byte> text)
    {
        if (value == 0)
        {
            text[0] = (byte)'0';
            return 1;
        }

        // Most amounts are whole cents, which need no search for their shortest digits.
        var cents = Math.Round(value * 100);
        if (Math.Abs(cents) < 1e15 && cents / 100 == value)
        {
            var length = WriteCents((long)cents, text);
            return length - (text[length - 1] != '0' ? 0 : text[length - 2] != '0' ? 1 : 3);
        }

        return Write(value, text, "R");
    }

    public static int Write(double value, Span<byte> text, string format)
    {
        if (!double.IsFinite(value))
        {
            var word = double.IsNaN(value) ? ""u8 : value > 0 ? "inf"u8 : "-inf"u8;
            word.CopyTo(text);
            return word.Length;
        }

        value.TryFormat(text, out var length, format, CultureInfo.InvariantCulture);
        return length;
    }

    private static int WriteCents(long cents, Span<byte> text)
    {
        text[0] = (byte)'-';
        var at = cents < 0 ? 1 : 0;
        var (whole, fraction) = Math.DivRem((ulong)Math.Abs(cents), 100);
        Utf8Formatter.TryFormat(whole, text[at..], out var digits);
        at += digits;
        text[at] = (byte)'.';
        text[at + 1] = (byte)('0' + (fraction / 10));
        text[at + 2] = (byte)('0' + (fraction % 10));
        return at + 3;
    }
}
