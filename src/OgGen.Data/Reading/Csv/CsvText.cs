using System.Buffers;

namespace OgGen.Data;

/// <summary>How text is protected in a CSV cell, and uncovered again.</summary>
internal static class CsvText
{
    // A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first.
    private const string FormulaStarts = "=+-@\t\r";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\"\r\n");

    public static string Quote(string text)
    {
        var safe = text.Length > 0 && FormulaStarts.Contains(text[0], StringComparison.Ordinal) ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) || safe.AsSpan().Trim().Length < safe.Length
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }

    public static string Unquote(ReadOnlySpan<char> cell)
    {
        var text = cell.Trim() is ['"', .. var inner, '"']
            ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell.Trim().ToString();
        return text is ['\'', var first, ..] && FormulaStarts.Contains(first, StringComparison.Ordinal) ? text[1..] : text;
    }

    /// <summary>A cell without its quotes and padding.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> cell) =>
        cell.Trim() is ['"', .. var inner, '"'] ? inner.Trim() : cell.Trim();
}
