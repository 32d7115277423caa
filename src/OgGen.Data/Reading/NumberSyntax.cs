using System.Globalization;

namespace OgGen.Data;

/// <summary>A cell read with each decimal mark: null where that reading makes no sense.</summary>
internal readonly record struct Readings(double? WithPoint, double? WithComma)
{
    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>Whether the readings are two different numbers, as for 1,234.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The only mark with which the cell is a number, if there is just one.</summary>
    public DecimalMark Shown => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => DecimalMark.Detect,
    };
}

/// <summary>Numbers as spreadsheets show them: grouped, with either decimal mark, a dollar sign, or a loss in brackets.</summary>
internal static class NumberSyntax
{
    private const int LongestNumber = 400;
    private const int ExactDigits = 15;

    // East Asian keyboards type ASCII's characters in these wide forms.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';
    private const string NeutralGroupMarks = " \u00A0\u202F\u2009'\u2019";

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Reads the usual cell quickly: a minus sign, digits and at most one <paramref name="mark"/>.</summary>
    public static bool TryParsePlain(ReadOnlySpan<char> cell, char mark, out double value)
    {
        var first = cell is ['-', ..] ? 1 : 0;
        var (digits, markAt) = (0L, -1);
        value = 0;
        for (var i = first; i < cell.Length; i++)
        {
            if (char.IsAsciiDigit(cell[i]))
            {
                digits = unchecked((digits * 10) + (cell[i] - '0'));
            }
            else if (cell[i] == mark && markAt < 0)
            {
                markAt = i;
            }
            else
            {
                return false;
            }
        }

        var count = cell.Length - first - (markAt < 0 ? 0 : 1);
        if (count is 0 or > ExactDigits)
        {
            return count > 0 && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        }

        // Both are exact, so their quotient is rounded correctly.
        value = (first == 0 ? digits : -digits) / PowersOfTen[markAt < 0 ? 0 : cell.Length - markAt - 1];
        return true;
    }

    /// <summary>Reads a text cell of a typed table, which has no neighbours to show what a comma would mean.</summary>
    public static CellState ParseUngrouped(ReadOnlySpan<char> cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) ? CellState.Number
        : cell.IsWhiteSpace() ? CellState.Blank
        : CellState.Text;

    public static Readings Parse(ReadOnlySpan<char> cell)
    {
        if (cell.Length <= LongestNumber && cell.ContainsAnyInRange(FirstFullWidth, LastFullWidth))
        {
            return Parse(string.Concat(
                cell.ToString().Select(c => c is >= FirstFullWidth and <= LastFullWidth ? (char)(c - FirstFullWidth + '!') : c)));
        }

        var negative = cell is ['(', .., ')'] or ['$', '(', .., ')'];
        var text = negative ? cell[(cell.IndexOf('(') + 1)..^1].Trim() : cell;
        text = WithoutDollar(text);
        if (!negative && text is ['-' or '\u2212' or '+', ..])
        {
            negative = text[0] != '+';
            text = WithoutDollar(text[1..]);
        }
        else if (!negative && text is [.., '-'])
        {
            // Accounting systems put the sign last.
            negative = true;
            text = text[..^1];
        }

        var sign = negative ? -1 : 1;
        return text.Length is 0 or > LongestNumber
            ? default
            : new Readings(sign * Read(text, '.', ','), sign * Read(text, ',', '.'));
    }

    private static ReadOnlySpan<char> WithoutDollar(ReadOnlySpan<char> text) =>
        text is ['$', ..] ? text[1..].TrimStart() : text is [.., '$'] ? text[..^1].TrimEnd() : text;

    private static double? Read(ReadOnlySpan<char> text, char mark, char groupMark)
    {
        var wholeLength = text.IndexOfAny(mark, 'e', 'E') is var end and >= 0 ? end : text.Length;
        var whole = text[..wholeLength];
        var group = whole.IndexOfAnyExceptInRange('0', '9');
        if (group >= 0 && (text.ContainsAny('e', 'E') || !IsGrouped(whole, group, groupMark)))
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i >= wholeLength || char.IsAsciiDigit(text[i]))
            {
                plain[length++] = text[i] == mark ? '.' : text[i] == groupMark ? '?' : text[i];
            }
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    // One to three digits without a leading zero, and then groups of exactly three.
    private static bool IsGrouped(ReadOnlySpan<char> whole, int first, char groupMark)
    {
        var mark = whole[first];
        var isGrouped = first is >= 1 and <= 3 && whole[0] != '0' && (whole.Length - first) % 4 == 0
            && (mark == groupMark || NeutralGroupMarks.Contains(mark, StringComparison.Ordinal));
        for (var i = first; isGrouped && i < whole.Length; i++)
        {
            isGrouped = (i - first) % 4 == 0 ? whole[i] == mark : char.IsAsciiDigit(whole[i]);
        }

        return isGrouped;
    }
}
