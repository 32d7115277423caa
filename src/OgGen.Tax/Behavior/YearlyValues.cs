using System.Globalization;
using OgGen.Json;
using OgGen.Text;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>A number that a revision may set, with its value until then and its range.</summary>
/// <param name="Name">Its name. A revision may put <c>_</c> before it.</param>
/// <param name="Default">Its value before the first year that the revision gives.</param>
/// <param name="Minimum">Its least value.</param>
/// <param name="Maximum">Its greatest value.</param>
public sealed record YearlyParameter(string Name, double Default, double Minimum, double Maximum);

/// <summary>
/// Reads a revision of a few numbers that have no schema, such as <c>{"_BE_sub": {"2020": [0.25]}}</c>. A list holds
/// the values of consecutive years, each value stays until the next, and true and false are 1 and 0.
/// </summary>
public static class YearlyValues
{
    /// <summary>Each parameter's latest value at or before a year, or else its default, by name.</summary>
    /// <exception cref="InputException">A name is unknown, or a value up to that year is out of range.</exception>
    public static IReadOnlyDictionary<string, double> For(
        JsonItem revision, int year, params IReadOnlyList<YearlyParameter> parameters)
    {
        var values = parameters.ToDictionary(parameter => parameter.Name, parameter => parameter.Default);
        foreach (var (parameter, _, item) in Entries(revision, parameters).Where(entry => entry.Year <= year))
        {
            var value = item.Kind switch
            {
                JsonKind.Number => item.Number,
                JsonKind.True => 1,
                JsonKind.False => 0,
                _ => double.NaN,
            };
            values[parameter.Name] = value >= parameter.Minimum && value <= parameter.Maximum
                ? value
                : throw new InputException(
                    Invariant($"{item.Place}: {parameter.Name} is {item}. ")
                    + Invariant($"It must be a number from {parameter.Minimum} to {parameter.Maximum}."));
        }

        return values;
    }

    /// <summary>The values that a revision states, by ascending year.</summary>
    internal static IEnumerable<(YearlyParameter Parameter, int Year, JsonItem Value)> Entries(
        JsonItem revision, IReadOnlyList<YearlyParameter> parameters)
    {
        List<(YearlyParameter Parameter, int Year, JsonItem Value)> entries = [];
        foreach (var member in MembersOf(revision, "{\"NAME\": {\"2026\": 0.5}}"))
        {
            var name = member.Name.TrimStart('_');
            var names = parameters.Select(known => known.Name.TrimStart('_'));
            var parameter = parameters.FirstOrDefault(known => known.Name.TrimStart('_') == name)
                ?? throw new InputException(
                    $"{member.Place}: The parameters here are {string.Join(", ", names)}.{NearestName.Suggest(name, names)}");

            // A year's own key overrides a list that runs into it from an earlier one.
            foreach (var key in MembersOf(member.Value, "{\"2026\": 0.5}").OrderBy(YearOf))
            {
                var items = key.Value.Kind == JsonKind.List ? key.Value.Items : [key.Value];
                entries.AddRange(items.Select((item, later) => (parameter, YearOf(key) + later, item)));
            }
        }

        return entries.OrderBy(entry => entry.Year);
    }

    internal static int YearOf(JsonMember key) =>
        key.Name.Length == 4 && int.TryParse(key.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var year)
            ? year
            : throw new InputException($"{key.Place}: This key must be a year, such as \"2026\".");

    private static IReadOnlyList<JsonMember> MembersOf(JsonItem item, string example) => item.Kind == JsonKind.Map
        ? item.Members
        : throw new InputException($"{item.Place}: {item} must be an object, such as {example}.");
}
