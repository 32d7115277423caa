using System.Globalization;
using System.Text;

namespace OgGen.Json;

// Strings, numbers, and what to say of anything else.
internal sealed partial class JsonParser
{
    // Up to here a whole number and a power of ten are both exact doubles, so their quotient is correctly rounded.
    private const int ExactDigits = 15;

    private const string CurlyQuoteHint = " Word processors make curly (smart) quotes; JSON needs straight ones (\").";

    private string ReadString()
    {
        var quote = at++;
        StringBuilder? unescaped = null;
        for (var run = at; ; run = at)
        {
            while (Next is not ('"' or '\\') and >= ' ')
            {
                at++;
            }

            var piece = text.Substring(run, at - run);
            if (Take('"'))
            {
                return unescaped?.Append(piece).ToString() ?? piece;
            }

            if (!Take('\\'))
            {
                throw at < text.Length && Next is not ('\n' or '\r')
                    ? Error($"A string cannot hold the control character {CodePoint(Next)}. Write an escape such as \\t.")
                    : Error("This string is not closed on its line." + (piece.Any(IsCurlyQuote) ? CurlyQuoteHint : ""), quote);
            }

            (unescaped ??= new()).Append(piece).Append(ReadEscape());
        }
    }

    private char ReadEscape()
    {
        var simple = "\"\\/bfnrt".IndexOf(Next);
        if (simple >= 0)
        {
            at++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        if (Next == 'u' && at + 4 < text.Length
            && ushort.TryParse(
                source.Slice(at + 1, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            at += 5;
            return (char)code;
        }

        throw Error("This is not an escape of JSON. Write a backslash as \\\\.", at - 1);
    }

    private double ReadNumber()
    {
        var start = at;
        var negative = Take('-');
        long mantissa = 0;
        var leadingZero = Next == '0';
        var whole = ReadDigits(ref mantissa);
        if (leadingZero && whole > 1)
        {
            throw Error(
                "A number cannot start with 0 and another digit. Write it without leading zeros or thousands separators.", start);
        }

        var decimals = Take('.') ? ReadDigits(ref mantissa) : 0;
        if (Take('e') || Take('E'))
        {
            _ = Take('+') || Take('-');
            ReadDigits(ref mantissa);
        }
        else if (whole + decimals <= ExactDigits)
        {
            var scale = 1.0;
            for (var i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            return negative ? -(mantissa / scale) : mantissa / scale;
        }

        var token = source.Slice(start, at - start);
        return double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.PositiveInfinity;
    }

    private int ReadDigits(ref long mantissa)
    {
        var start = at;
        for (; Next is >= '0' and <= '9'; at++)
        {
            mantissa = unchecked((mantissa * 10) + (text[at] - '0'));
        }

        return at > start ? at - start : throw Unexpected("a digit");
    }

    private static bool IsCurlyQuote(char c) => c is (>= '\u2018' and <= '\u201F') or '\u00AB' or '\u00BB';

    private static string CodePoint(char c) => "U+" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);

    private SyntaxException Unexpected(string expected)
    {
        if (at >= text.Length)
        {
            return Error($"Expected {expected}, but the text ends here. Is it cut short, or is a closing bracket missing?");
        }

        var end = at;
        while (end < text.Length && end < at + 30 && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
        {
            end++;
        }

        var word = text.Substring(at, end - at);
        var found = word.Length > 0 ? $"'{word}'" : Next is > ' ' and < '\u007F' ? $"'{Next}'" : CodePoint(Next);
        return Error($"Expected {expected}, but found {found}.{Hint(word)}");
    }

    private string Hint(string word) => (Next, word.ToUpperInvariant()) switch
    {
        var (c, _) when IsCurlyQuote(c) => CurlyQuoteHint,
        ('\'', _) => " JSON needs double quotes (\").",
        ('"', _) => " Is a comma missing before it?",
        ('#', _) => " A comment starts with // or /*.",
        ('`', _) => " Remove the lines of backticks that came with it from a chat or a Markdown page.",
        ('%', _) => " Write a rate as a fraction: 0.25 for 25%.",
        ('$' or '+', _) => " Write the number without it.",
        ('.', _) => " A number needs a digit before its one point, as in 0.5.",
        ('<', _) => " This looks like a web page, not JSON. For a file on GitHub, use its raw address.",
        ('\u2212' or '\u2013' or '\u2014', _) => " That is a typographic dash; a minus sign is the plain hyphen (-).",
        ('\u00A0' or '\u202F' or '\u200B' or '\uFEFF', _) => " That is a no-break or invisible space; retype it as a plain one.",
        (_, "TRUE" or "FALSE" or "NULL" or "NONE") => " JSON spells these true, false and null.",
        (_, "NAN" or "INF" or "INFINITY") => " JSON has only finite numbers; 9e99 means no limit.",
        _ => "",
    };

    private SyntaxException Error(string message, int? offset = null)
    {
        var start = Math.Min(offset ?? at, text.Length);
        return new SyntaxException(new JsonPlace(source, start, start < text.Length ? 1 : 0), message);
    }

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1064", Justification = "It never leaves the parser.")]
    private sealed class SyntaxException(JsonPlace place, string message) : Exception(message)
    {
        public JsonPlace Place { get; } = place;
    }
}
