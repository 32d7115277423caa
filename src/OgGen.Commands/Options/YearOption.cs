using System.CommandLine;

namespace OgGen.Commands.Options;

/// <summary><c>--year</c>, which is by default the first that the model scores.</summary>
internal sealed class YearOption : Option<int>
{
    public YearOption(Model model)
        : base("--year") =>
        (Description, HelpName, DefaultValueFactory) =
            ($"The {model.Words.Year}.", "YEAR", year => DateOption.DefaultYear(model, year));
}
