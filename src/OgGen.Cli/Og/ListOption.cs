using System.CommandLine;
using System.Globalization;

namespace OgGen.Cli.Og;

/// <summary>Numbers separated by commas.</summary>
internal sealed class ListOption : Option<double[]?>
{
    public ListOption(string name, string description, string example)
        : base(name)
    {
        (Description, HelpName, Arity) = (description, "LIST", ArgumentArity.ExactlyOne);
        CustomParser = result =>
        {
            // Python and JSON print a list in brackets.
            var items = result.Tokens[0].Value.Trim().Trim('[', ']').Split(',', StringSplitOptions.TrimEntries);
            var numbers = new double[items.Length];
            for (var i = 0; i < items.Length; i++)
            {
                if (!double.TryParse(items[i], NumberStyles.Float, CultureInfo.InvariantCulture, out numbers[i])
                    || !double.IsFinite(numbers[i]))
                {
                    result.AddError(
                        $"{name} has '{items[i]}' where a number belongs. Separate numbers by commas, as in {example}.");
                    return null;
                }
            }

            return numbers;
        };
    }

    /// <summary>The numbers, or null if the option is not given.</summary>
    public double[]? Read(ParseResult parsed) => parsed.GetResult(this) is null ? null : parsed.GetValue(this);
}
