using System.Globalization;
using System.Text.RegularExpressions;

namespace OgGen.Data;

/// <summary>A workbook spells a character that XML cannot hold, or would change, as in <c>_x000D_</c>.</summary>
internal static partial class SheetText
{
    public static string Escape(string text) =>
        Unsafe().Replace(text, match => string.Create(CultureInfo.InvariantCulture, $"_x{(int)match.ValueSpan[0]:X4}_"));

    public static string Unescape(string text) => Escaped().Replace(
        text, match => $"{(char)int.Parse(match.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex Unsafe();

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escaped();
}
