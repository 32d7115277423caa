using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace OgGen.Cli.Options;

/// <summary>Consecutive years, both ends included.</summary>
internal sealed record YearSpan(int First, int Last)
{
    public int Count => Last - First + 1;

    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";
}

/// <summary><c>--years 2026</c> or <c>--years 2026-2035</c>. Without a default, its value is null when it is not given.</summary>
internal sealed class YearsOption : Option<YearSpan>
{
    public YearsOption(YearSpan? byDefault = null)
        : base("--years")
    {
        Description = "A year, or a span such as 2026-2035.";
        HelpName = "FIRST[-LAST]";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
        if (byDefault is not null)
        {
            DefaultValueFactory = _ => byDefault;
        }
    }

    private static YearSpan? Parse(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;

        // Word processors turn the hyphen into an en dash.
        var ends = text.Split(['-', '\u2013'], StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || !TryParseYear(ends[0], out var first) || !TryParseYear(ends[^1], out var last))
        {
            result.AddError($"--years is '{text}'. Give a year such as 2026, or a span such as 2026-2035.");
            return null;
        }

        if (last < first)
        {
            result.AddError($"--years {text} runs backwards. Write {last}-{first}.");
            return null;
        }

        return new YearSpan(first, last);
    }

    private static bool TryParseYear(string text, out int year) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out year) && text.Length == 4;
}
