using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace OgGen.Generators.Emitting;

/// <summary>
/// Turns users' names, text and numbers into C# that means the same under any culture and can mean nothing else.
/// </summary>
internal static class CSharpText
{
    /// <summary>The name with every character that C# does not allow replaced by <c>_</c>. It may still be a keyword.</summary>
    public static string Name(string name)
    {
        // The compiler drops invisible formatting characters from identifiers, which would hide a collision.
        var allowed = string.Concat(name.Select(
            c => SyntaxFacts.IsIdentifierPartCharacter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format ? c : '_'));
        return allowed.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(allowed[0]) ? allowed : "_" + allowed;
    }

    /// <summary>A <see cref="Name"/> as it is written in source, with <c>@</c> before a keyword.</summary>
    public static string Identifier(string name)
    {
        var allowed = Name(name);
        var isKeyword = SyntaxFacts.GetKeywordKind(allowed) != SyntaxKind.None || allowed is "field" or "extension"
            || SyntaxFacts.GetContextualKeywordKind(allowed) is SyntaxKind.RecordKeyword or SyntaxKind.FileKeyword
                or SyntaxKind.RequiredKeyword or SyntaxKind.ScopedKeyword or SyntaxKind.PartialKeyword or SyntaxKind.AwaitKeyword;
        return isKeyword ? "@" + allowed : allowed;
    }

    /// <summary>
    /// A <see cref="Name"/> with a capital at the start of each word: <c>head_of household</c> gives <c>HeadOfHousehold</c>.
    /// </summary>
    public static string PascalName(string name)
    {
        var words = string.Concat(name.Select(c => c == '+' ? " plus " : char.IsLetterOrDigit(c) ? c.ToString() : " "))
            .Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return Name(string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1))));
    }

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(bool value) => value ? "true" : "false";

    /// <summary>A double that reads back exactly.</summary>
    public static string Literal(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return double.IsNaN(value) ? "double.NaN" : value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        if (value == 0)
        {
            return BitConverter.DoubleToInt64Bits(value) < 0 ? "-0.0" : "0.0";
        }

        // The .NET Framework, which runs Visual Studio's compiler, does not always round-trip with "R".
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        text = double.Parse(text, CultureInfo.InvariantCulture) == value
            ? text
            : value.ToString("G17", CultureInfo.InvariantCulture);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    /// <summary>Text for a documentation comment: escaped, and on one line.</summary>
    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>Text that cannot end the <c>//</c> comment that it is put in.</summary>
    public static string Comment(string text)
    {
        var line = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            var isBlank = char.IsWhiteSpace(c) || char.IsControl(c) || char.IsSurrogate(c) || c >= '\uFFFE'
                || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
            if (!isBlank || (line.Length > 0 && line[line.Length - 1] != ' '))
            {
                line.Append(isBlank ? ' ' : c);
            }
        }

        return line.ToString().TrimEnd();
    }
}
