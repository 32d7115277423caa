using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace OgGen.Commands.Options;

/// <summary><c>--on</c>, which takes the law of a day in place of that of the year's first.</summary>
internal sealed class DateOption : Option<string>
{
    private const string Flag = "--on";

    public DateOption()
        : base(Flag) =>
        (Description, HelpName) =
            ("Take the law in force on this day, and its year. By default, the year's first day.", "YYYY-MM-DD");

    /// <summary>The year that a command takes unless it is given one.</summary>
    public static int DefaultYear(Model model, ArgumentResult year)
    {
        var option = (year.Parent?.Parent as CommandResult)?.Command.Options.OfType<DateOption>().FirstOrDefault();
        return option is not null && year.GetResult(option)?.Tokens is [var token] && Parse(token.Value) is { } date
            ? model.CurrentLaw.YearOf(date)
            : model.DefaultYears.First;
    }

    /// <exception cref="InputException">It is no date, or one in another year.</exception>
    public DateOnly? Read(ParseResult parsed, Legislation law, int? year) => parsed.GetValue(this) switch
    {
        null => null,
        var text when Parse(text) is { } date => law.YearOf(date) is var own && (year ?? own) == own
            ? date
            : throw new InputException($"{Flag} {text} lies in the year {own}, not {year}. Leave the year out."),
        var text => throw new InputException($"{Flag} must be a day written YYYY-MM-DD, not '{text}'."),
    };

    private static DateOnly? Parse(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;
}
