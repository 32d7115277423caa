using System.Globalization;
using System.Text.RegularExpressions;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>Reads and writes reforms. A reform is one or more adjustments that apply in turn.</summary>
public static partial class ReformFiles
{
    /// <summary>What follows a parameter's name in the key that switches its indexing.</summary>
    internal const string SwitchSuffix = "-indexed";

    /// <summary>An editor finds the JSON Schema of reform files by this key.</summary>
    internal const string SchemaKey = "$schema";

    /// <summary>Reads a path or an http(s) address, or several joined by <c>+</c>.</summary>
    /// <exception cref="InputException">One cannot be read or is not JSON.</exception>
    public static IReadOnlyList<Adjustment> Load(string location, LoadOptions? options = null) =>
        Load(location, name => name, options);

    /// <summary>The text of one file that does to a law all that a reform does.</summary>
    /// <exception cref="ParameterException">The reform is refused.</exception>
    public static string ToJson(Legislation unreformed, IReadOnlyList<Adjustment> reform)
    {
        if (reform is [var only])
        {
            return Text(only.Json.Members.Select(key => (key.Name, key.Value.ToJson())));
        }

        var reformed = unreformed.Adjust(reform);
        var years = reformed.Years ?? new(0);
        var merged = Text(reform.SelectMany(unreformed.Keys).GroupBy(key => key.Name, key => key.Value).Select(Merge));
        return unreformed.TryAdjust(Adjustment.Parse(merged)) is { } same && !same.ChangesFrom(reformed, years).Any()
            ? merged
            : YearByYear(unreformed, reformed, years);
    }

    /// <summary>Reads files whose names are relative to something other than the working folder.</summary>
    internal static IReadOnlyList<Adjustment> Load(string location, Func<string, string> resolve, LoadOptions? options) =>
        Array.ConvertAll(Split(location, resolve), one => new Adjustment(JsonFile.Load(resolve(one), options)));

    private static string Text(IEnumerable<(string Name, string Json)> keys) =>
        $"{{{string.Join(',', keys.Select(key => $"\n  {JsonText.Quote(key.Name)}: {key.Json}"))}\n}}\n";

    // A later file's first year replaces all that an earlier one says from then on.
    private static (string, string) Merge(IGrouping<string, JsonItem> key) => (key.Key, key.All(one => one.Members.Count > 0)
        ? JsonText.Map(key.Aggregate(
                Enumerable.Empty<JsonMember>(),
                (years, next) => years
                    .Where(year => next.Members.All(later => string.CompareOrdinal(year.Name, later.Name) < 0))
                    .Concat(next.Members))
            .Select(year => (year.Name, year.Value.ToJson())))
        : key.Last().ToJson());

    /// <summary>Where the order of the files matters, as with indexing, each year's value is stated.</summary>
    internal static string YearByYear(Legislation unreformed, Legislation reformed, YearRange years) => Text(
        from change in reformed.ChangesFrom(unreformed, years).DistinctBy(change => change.Parameter)
        let rest = new YearRange(change.Years.First, years.Last)
        let values = reformed.ValuesOf(change.Parameter, rest)
        select (change.Parameter.Name, !reformed.PartOf(change.Parameter).Schema.VariesByYear(change.Parameter)
            ? values[0].ToJson()
            : JsonText.Map(values.SelectMany((value, i) => InYear(reformed, change.Parameter, rest.First + i, value)))));

    private static IEnumerable<(string, string)> InYear(
        Legislation law, ParameterDefinition parameter, int year, ParameterValue first) =>
        law.ChangesIn(parameter, year)
            .Select(change => (change.Date.ToString("O", CultureInfo.InvariantCulture), change.Value.ToJson()))
            .Prepend((year.ToString(CultureInfo.InvariantCulture), first.ToJson()));

    // A plus may also be part of a name or an address, so it joins only where no file has the whole name.
    private static string[] Split(string location, Func<string, string> resolve)
    {
        var parts = File.Exists(resolve(location)) ? [location]
            : AfterJson().IsMatch(location) || TextFile.IsAddress(location) ? AfterJson().Split(location)
            : location.Split('+');
        return parts.Length == 1 || !parts.Contains("")
            ? parts
            : throw new InputException($"{location}: There must be a file on each side of a +.");
    }

    [GeneratedRegex(@"(?<=\.json(?:\.gz)?)\+|\+(?=https?://)", RegexOptions.IgnoreCase)]
    private static partial Regex AfterJson();
}
