using System.Globalization;
using System.Text;

namespace OgGen.Text;

/// <summary>
/// Puts users' text and numbers into messages, where they must stay short, on one line and free of terminal codes.
/// </summary>
internal static class Quoting
{
    public static string Quote(string text) => $"\"{OneLine(text, 80)}\"";

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Joins runs of white space and shows control characters as escapes.</summary>
    public static string OneLine(string text, int limit)
    {
        var line = new StringBuilder();
        foreach (var c in text)
        {
            if (line.Length >= limit && !char.IsLowSurrogate(c))
            {
                return line.Append("...").ToString();
            }

            if (c is ' ' or '\n' or '\r' or '\t')
            {
                line.Append(line.Length > 0 && line[line.Length - 1] == ' ' ? "" : " ");
            }
            else if (char.IsControl(c) || char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format)
            {
                line.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                line.Append(c);
            }
        }

        return line.ToString();
    }
}
