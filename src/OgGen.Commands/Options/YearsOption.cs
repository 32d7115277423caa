using System.CommandLine;
using System.CommandLine.Parsing;

namespace OgGen.Commands.Options;

/// <summary><c>--years 2026</c> or <c>--years 2026-2035</c>. Without a default, its value is null when it is not given.</summary>
internal sealed class YearsOption : Option<YearRange>
{
    public YearsOption(Func<YearRange>? byDefault = null)
        : base("--years")
    {
        Description = "A year, or a span such as 2026-2035.";
        HelpName = "FIRST[-LAST]";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
        if (byDefault is not null)
        {
            DefaultValueFactory = _ => byDefault();
        }
    }

    private static YearRange? Parse(ArgumentResult result)
    {
        try
        {
            return YearRange.Parse(result.Tokens[0].Value, "--years");
        }
        catch (InputException refusal)
        {
            result.AddError(refusal.Message);
            return null;
        }
    }
}
