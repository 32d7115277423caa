using System.Globalization;

namespace OgGen.Tax;

/// <summary>Compares printed results, such as this run's tables with those of an earlier one.</summary>
public static class TextComparison
{
    private const double Noise = 1e-6;

    /// <summary>
    /// Whether two texts differ in their number of lines or of words, in a word, or in a number by more than
    /// <paramref name="small"/>, which is from 0 to 1. Commas and the amount of white space do not count.
    /// </summary>
    public static bool Differ(IReadOnlyList<string> lines, IReadOnlyList<string> otherLines, double small = 0)
    {
        if (small is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(small), small, "A small difference is from 0 to 1.");
        }

        return lines.Count != otherLines.Count || lines.Select(Words).Zip(otherLines.Select(Words)).Any(pair =>
            pair.First.Length != pair.Second.Length || pair.First.Zip(pair.Second, AreClose).Contains(false));

        bool AreClose(string word, string other) => word == other || Math.Abs(Number(word) - Number(other)) <= small + Noise;
    }

    private static string[] Words(string line) =>
        line.Replace(",", "", StringComparison.Ordinal).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    private static double Number(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
