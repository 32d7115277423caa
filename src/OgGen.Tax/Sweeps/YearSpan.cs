using System.Globalization;

namespace OgGen.Tax;

/// <summary>Consecutive years, both ends included.</summary>
/// <param name="First">The first year.</param>
/// <param name="Last">The last year.</param>
public sealed record YearSpan(int First, int Last)
{
    /// <summary>The number of years.</summary>
    public int Count => Last - First + 1;

    /// <summary>Reads <c>2026</c> or <c>2026-2035</c>. Messages call the text by <paramref name="name"/>.</summary>
    /// <exception cref="InputException">It is neither, or it runs backwards.</exception>
    public static YearSpan Parse(string text, string name = "The span")
    {
        // Word processors turn the hyphen into an en dash.
        var ends = text.Split(['-', '\u2013'], StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || !TryParseYear(ends[0], out var first) || !TryParseYear(ends[^1], out var last))
        {
            throw new InputException($"{name} is '{text}'. Give a year such as 2026, or a span such as 2026-2035.");
        }

        return last >= first
            ? new(first, last)
            : throw new InputException($"{name} {text} runs backwards. Write {last}-{first}.");
    }

    /// <summary>The span as <see cref="Parse"/> reads it.</summary>
    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";

    private static bool TryParseYear(string text, out int year) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out year) && text.Length == 4;
}
