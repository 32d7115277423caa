using System.Globalization;

namespace OgGen.Macro;

/// <summary>A country or area, as the UN and the World Bank know it.</summary>
/// <param name="Number">Its number in the UN's M49 standard, such as 826.</param>
/// <param name="Code">Its three letters in ISO 3166-1, such as GBR.</param>
public sealed record Country(int Number, string Code)
{
    /// <summary>The United Kingdom.</summary>
    public static Country UnitedKingdom { get; } = new(826, "GBR");

    /// <summary>Finds a country by its number, or by its two or three letters in any case.</summary>
    public static Country Parse(string code)
    {
        var wanted = code.Trim().ToUpperInvariant();
        wanted = wanted == "UK" ? "GB" : wanted.Length > 0 && wanted.All(char.IsAsciiDigit) ? wanted.PadLeft(3, '0') : wanted;
        using var list = new StreamReader(Resources.Open("countries.txt"));
        while (list.ReadLine()?.Split(' ') is { } codes)
        {
            if (codes.Contains(wanted))
            {
                return new(int.Parse(codes[0], CultureInfo.InvariantCulture), codes[1]);
            }
        }

        throw new InputException(
            $"'{code}' is not a country's code. Give its UN M49 number or its ISO letters, such as 826, GBR or GB.");
    }
}
