using System.Globalization;
using System.Text;

namespace OgGen.Tax;

/// <summary>
/// What a reform and its assumptions change, year by year, in the layout of Tax-Calculator's <c>reform_documentation</c>.
/// </summary>
public static class ReformDocumentation
{
    private const int LineWidth = 76;

    /// <summary>For each year that a revision names, every parameter that then differs from its baseline.</summary>
    /// <param name="reform">The reform of current law, which may be compound.</param>
    /// <param name="assumptions">The differences in growth, if any.</param>
    /// <param name="growth">The factors that index policy, if not the default ones.</param>
    /// <param name="options">How the reform is applied.</param>
    /// <exception cref="InputException">The reform is refused.</exception>
    public static string Write(
        Reform reform, Assumptions? assumptions = null, GrowthFactors? growth = null, ReformOptions? options = null)
    {
        (assumptions, growth) = (assumptions ?? Assumptions.None, growth ?? GrowthFactors.Default);
        var text = new StringBuilder("REFORM DOCUMENTATION\n");
        AddGrowth("Baseline", assumptions.BaselineDifference);
        AddGrowth("Response", assumptions.ResponseDifference);

        text.Append(reform.Parts.Length > 1 ? "Compound " : "").Append("Policy Reform Parameter Values by Year:\n");
        var baseline = Policy.Create(assumptions.BaselineFactors(growth));
        var reformed = Policy.Create(assumptions.ReformFactors(growth)).Adjust(reform, options);
        AddYears(text, reform.Years, reformed.Parameters, baseline.Parameters, "using current-law policy parameters");
        return text.ToString();

        void AddGrowth(string side, GrowthDifference difference)
        {
            var name = side.ToLowerInvariant();
            var years = assumptions.Json is { } json
                ? Reform.OfMember(json[$"growdiff_{name}"]).Years
                : YearsOfChange(difference);
            text.Append(side).Append(" Growth-Difference Assumption Values by Year:\n");
            AddYears(text, years, difference.Parameters, null, $"no {name} GrowDiff assumptions specified");
        }
    }

    // Assumptions that were made in C# no longer know which years they named.
    private static int[] YearsOfChange(GrowthDifference difference) =>
    [
        .. Enumerable.Range(Years.First, Years.Last(difference.Parameters) - Years.First + 1).Where(year =>
            GrowthFactors.Names.Any(name => difference[name, year] != (year == Years.First ? 0 : difference[name, year - 1]))),
    ];

    private static void AddYears(
        StringBuilder text, IReadOnlyList<int> years, ParameterSet values, ParameterSet? baseline, string none)
    {
        text.Append(years.Count == 0 ? $"none: {none}\n" : "");
        foreach (var year in years)
        {
            var heading = string.Create(CultureInfo.InvariantCulture, $"{year}:\n");
            var (yearValues, yearBaseline) = (values.WithState("year", year), baseline?.WithState("year", year));
            foreach (var parameter in values.Schema.Parameters.OrderBy(parameter => parameter.Name, StringComparer.Ordinal))
            {
                var (after, before) =
                    (Numbers(yearValues, parameter), yearBaseline is null ? [0] : Numbers(yearBaseline, parameter));
                if (after.Zip(before).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-8 + (1e-5 * Math.Abs(pair.Second))))
                {
                    AddParameter(text.Append(heading), parameter, after, before);
                    heading = "";
                }
            }
        }
    }

    private static double[] Numbers(ParameterSet year, ParameterDefinition parameter) =>
    [
        .. year.Entries(parameter.Name).Select(entry => entry.Value)
            .Select(value => parameter.Type == ParameterType.Boolean ? (value.ToBoolean() ? 1 : 0) : value.ToDouble()),
    ];

    private static void AddParameter(StringBuilder text, ParameterDefinition parameter, double[] after, double[] before)
    {
        var label = Years.OtherLabel(parameter);
        text.Append(' ').Append(parameter.Name).Append(" : ").Append(Shown(after)).Append('\n');
        if (label is not null)
        {
            var choices = PythonText.List(label.Grid!.Select(choice => $"'{choice.ToText()}'"));
            text.Append(' ', 4 + parameter.Name.Length).Append(choices).Append('\n');
        }

        AddParagraph(text, $"name: {parameter.Title}");
        AddParagraph(text, $"desc: {parameter.Description}");
        text.Append("  baseline_value: ").Append(Shown(before)).Append('\n');

        string Shown(double[] values) => label is null
            ? PythonText.Value(values[0], parameter.Type)
            : PythonText.List(values.Select(value => PythonText.Value(value, parameter.Type)));
    }

    private static void AddParagraph(StringBuilder text, string paragraph)
    {
        var words = paragraph.Length <= LineWidth
            ? [paragraph]
            : paragraph.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var line = words[0];
        foreach (var word in words.Skip(1))
        {
            if (line.Length + 1 + word.Length <= LineWidth)
            {
                line += $" {word}";
                continue;
            }

            text.Append("  ").Append(line).Append('\n');
            line = $"      {word}";
        }

        text.Append("  ").Append(line).Append('\n');
    }
}
