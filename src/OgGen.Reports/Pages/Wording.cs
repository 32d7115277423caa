using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Reports;

/// <summary>Numbers as a report's reader expects them.</summary>
internal static class Wording
{
    /// <summary>A parameter above this stands for no limit at all.</summary>
    public const double Unlimited = 1e90;

    private static readonly (double Size, string Name)[] Magnitudes = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")];

    public static string Years(int first, int last) => first == last ? Invariant($"{first}") : Invariant($"{first}\u2013{last}");

    /// <summary>Such as <c>$1.24 trillion</c>, <c>$386 billion</c> or <c>$1,250</c>.</summary>
    public static string Amount(double amount, string symbol, bool signed = false)
    {
        var (size, name) = Array.Find(Magnitudes, magnitude => Math.Abs(amount) >= 0.9995 * magnitude.Size);
        return name is null
            ? Money(amount, symbol, signed)
            : Number(
                amount / size, Math.Abs(amount / size) switch { < 9.995 => 2, < 99.95 => 1, _ => 0 }, signed, symbol, $" {name}");
    }

    public static string Money(double amount, string symbol, bool signed = false) => Number(amount, 0, signed, symbol);

    /// <summary>Such as <c>a, b and c</c>.</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() is [_, .., var last] all
        ? $"{string.Join(", ", all[..^1])} and {last}"
        : string.Concat(items);

    public static string Percent(double percent, int decimals = 1, bool signed = false) =>
        Number(percent, decimals, signed, suffix: "%");

    /// <summary>A number with a true minus sign and, if it is a change, a plus sign. What is not a number is a dash.</summary>
    public static string Number(double value, int decimals, bool signed = false, string prefix = "", string suffix = "")
    {
        var digits = TableText.Display(Math.Abs(value), decimals);
        var sign = !digits.AsSpan().ContainsAnyExcept("0.") ? "" : value < 0 ? "\u2212" : signed ? "+" : "";
        return double.IsFinite(value) ? $"{sign}{prefix}{digits}{suffix}" : "\u2013";
    }

    /// <summary>A table of cells that are already worded, a row at a time.</summary>
    public static Table Table(string? title, string[] headings, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows];
        return new(headings.Select((heading, i) => new TableColumn(heading, Array.ConvertAll(cells, row => row[i]))))
        {
            Title = title,
        };
    }
}
