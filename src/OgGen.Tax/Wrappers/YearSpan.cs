using OgGen.Analysis;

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
    public static YearSpan Parse(string text, string name = "The span") => Of(YearRange.Parse(text, name));

    /// <summary>The span as <see cref="Parse"/> reads it.</summary>
    public override string ToString() => new YearRange(First, Last).ToString();

    internal static YearSpan Of(YearRange years) => new(years.First, years.Last);
}
