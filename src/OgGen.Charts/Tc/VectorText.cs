using System.Globalization;
using System.Text;

namespace OgGen.Charts.Tc;

/// <summary>A vector of real numbers as NumPy prints it, which is the form of <c>tc</c>'s parameter files.</summary>
internal static class VectorText
{
    private const int LineWidth = 74;
    private const int MostDecimals = 8;

    public static string Of(IReadOnlyList<double> values)
    {
        double[] sizes = [.. values.Select(Math.Abs).Where(size => size != 0).DefaultIfEmpty(1)];
        var useExponents = sizes.Max() >= 1e8 || sizes.Min() < 1e-4 || sizes.Max() / sizes.Min() > 1000;
        var parts = values.Select(value => useExponents ? Exponential(value) : Positional(value)).ToArray();
        var (whole, fraction) = (parts.Max(part => part.Whole.Length), parts.Max(part => part.Fraction.Length));
        var exponent = parts.Max(part => part.Exponent.Length);
        var (text, line) = (new StringBuilder(), "[");
        foreach (var part in parts)
        {
            var element = useExponents
                ? $"{part.Whole.PadLeft(whole)}.{part.Fraction.PadRight(fraction, '0')}"
                    + $"e{part.Sign}{part.Exponent.PadLeft(exponent, '0')}"
                : $"{part.Whole.PadLeft(whole)}.{part.Fraction.PadRight(fraction)}";
            if (line.Length + element.Length > LineWidth)
            {
                text.Append(line.TrimEnd()).Append('\n');
                line = " ";
            }

            line += $"{element} ";
        }

        return text.Append(line.AsSpan()[..^1]).Append(']').ToString();
    }

    private static Parts Positional(double value)
    {
        var shortest = value.ToString("R", CultureInfo.InvariantCulture);
        var isShort = !shortest.Contains('E') && $"{shortest}.".Split('.')[1].Length <= MostDecimals;
        return Split(isShort
            ? shortest
            : TcTables.SettleTie(value, MostDecimals).ToString($"F{MostDecimals}", CultureInfo.InvariantCulture));
    }

    private static Parts Exponential(double value)
    {
        var halves = value.ToString($"E{MostDecimals}", CultureInfo.InvariantCulture).Split('E');
        return Split(halves[0]) with { Sign = halves[1][0], Exponent = halves[1][1..].TrimStart('0').PadLeft(2, '0') };
    }

    private static Parts Split(string number) =>
        $"{number}.".Split('.') is var halves ? new(halves[0], halves[1].TrimEnd('0')) : default;

    private readonly record struct Parts(string Whole, string Fraction, char Sign = '+', string Exponent = "");
}
