using System.Globalization;

namespace OgGen.Analysis;

/// <summary>Consecutive years, both ends included.</summary>
/// <param name="First">The first year.</param>
/// <param name="Last">The last year.</param>
public sealed record YearRange(int First, int Last)
{
    /// <summary>One year.</summary>
    public YearRange(int year)
        : this(year, year)
    {
    }

    /// <summary>The number of years.</summary>
    public int Count => Last - First + 1;

    /// <summary>Reads <c>2026</c> or <c>2026-2035</c>. Messages call the text by <paramref name="name"/>.</summary>
    /// <exception cref="InputException">It is neither, or it runs backwards.</exception>
    public static YearRange Parse(string text, string name = "The span")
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

    /// <summary>The years as <see cref="Parse"/> reads them.</summary>
    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";

    /// <summary>The runs of years in which something stays the same.</summary>
    internal IEnumerable<(YearRange Years, T Value)> Runs<T>(Func<int, T> atPosition)
        where T : IEquatable<T>
    {
        for (int start = 0, end = 0; start < Count; start = end)
        {
            var value = atPosition(start);
            while (end < Count && atPosition(end).Equals(value))
            {
                end++;
            }

            yield return (new(First + start, First + end - 1), value);
        }
    }

    private static bool TryParseYear(string text, out int year) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out year) && text.Length == 4;
}
