using OgGen.Json;

namespace OgGen.Tax;

/// <summary>Reforms as earlier releases of Tax-Calculator, and its web app, laid them out.</summary>
internal static class EarlierLayouts
{
    private const string CheckboxSuffix = "_checkbox";

    /// <summary>Whether an object gives years and then parameters, as the dictionaries of releases before 2.0 did.</summary>
    public static bool IsYearFirst(JsonItem reform) =>
        reform.Members.Count > 0 && reform.Members.All(year => IsYear(year.Name) && year.Value.Members.Count > 0);

    /// <summary>A year-first reform with its parameters outermost. Its places are those of the new text.</summary>
    public static JsonItem ByParameter(JsonItem reform) => JsonFile.Parse(
        JsonText.Map(
            from year in reform.Members
            from key in year.Value.Members
            group (year.Name, key.Value.ToJson()) by key.Name into years
            select (years.Key, JsonText.Map(years))),
        $"{reform.Place.File} (turned to give parameters first)".TrimStart()).Root;

    /// <summary>Why a key that is no parameter's name might have been written, or null if nothing is known of it.</summary>
    /// <param name="key">The key.</param>
    /// <param name="schema">The parameters of today.</param>
    /// <param name="removed">Tells of a name that is no longer a parameter's.</param>
    public static string? Hint(string key, ParameterSchema schema, Func<string, string?>? removed)
    {
        if (IsYear(key))
        {
            return "A year stood outermost in Tax-Calculator before 2.0. That is read only if every key is a year that holds "
                + $"parameters. Otherwise put the parameter first, as in \"II_rt7\": {{\"{key}\": 0.4}}.";
        }

        var name = key.StartsWith('_') ? key[1..] : key;
        var suffix = schema.Find(name) is not null || removed?.Invoke(name) is not null ? "" : SuffixOf(name);
        var parameter = name[..^suffix.Length];
        return schema.Find(parameter) is null ? removed?.Invoke(parameter) : suffix switch
        {
            "" => "Drop the leading _. It belongs to the spelling of 0.23, in which every key has one and all sit under "
                + "\"policy\".",
            CheckboxSuffix => $"This is how the Tax-Brain web app saved the box that indexes {parameter}. {Switch(parameter)}",
            RevisionReader.OldSwitchSuffix =>
                $"This is how Tax-Calculator switched the indexing of {parameter} before 2.0. {Switch(parameter)}",
            _ => $"This is how Tax-Calculator 0.23 named one column of {parameter}. Give \"{parameter}\" whole rows, or a list "
                + "of values that each have their year and their label.",
        };
    }

    private static bool IsYear(string key) => key.Length == 4 && key.All(char.IsAsciiDigit);

    private static string Switch(string parameter) =>
        $"Name it \"{parameter}{RevisionReader.SwitchSuffix}\", and give it true or false by year, as in {{\"2027\": false}}.";

    // The last seven picked a kind of itemized deduction, in parameters that are gone.
    private static string SuffixOf(string name) =>
        RevisionReader.ColumnSuffixes.Append(CheckboxSuffix).Append(RevisionReader.OldSwitchSuffix)
            .Concat(["_medical", "_statelocal", "_realestate", "_casualty", "_misc", "_interest", "_charity"])
            .FirstOrDefault(suffix => name.EndsWith(suffix, StringComparison.Ordinal), "");
}
