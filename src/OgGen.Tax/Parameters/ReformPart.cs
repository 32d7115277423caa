using System.Globalization;
using OgGen.Json;

namespace OgGen.Tax;

/// <summary>One file of a reform: the object whose keys are parameters, and what was suspect in the file.</summary>
internal sealed record ReformPart(Adjustment Changes, IReadOnlyList<ParameterFault> Warnings, bool IsOldSpelling)
{
    public static ReformPart Of(Adjustment file) =>
        file.Json["policy"] is { } policy ? OfMember(policy, file.Warnings) : new(file, file.Warnings, false);

    public static ReformPart OfMember(JsonItem member, IReadOnlyList<ParameterFault> warnings) =>
        new(new(member), warnings, member.Members.Count > 0 && member.Members.All(key => key.Name.StartsWith('_')));

    public ReformPart WithSwitch(ParameterDefinition parameter, int year, ParameterValue isIndexed) => IsOldSpelling
        ? WithYear($"_{parameter.Name}{RevisionReader.OldSwitchSuffix}", year, isIndexed)
        : With(parameter.Name + RevisionReader.SwitchSuffix, null, year, isIndexed);

    public ReformPart WithValue(ParameterDefinition parameter, int year, ParameterValue value) => IsOldSpelling
        ? WithYear(parameter.Name == Revision.OffsetName
            ? RevisionReader.OldOffsetKey
            : "_" + parameter.Name, year, ParameterValue.List([value]))
        : With(parameter.Name, Years.OtherLabel(parameter), year, value);

    public string ToJson()
    {
        var keys = string.Join(',', Changes.Json.Members.Select(key => $"\n  {JsonText.Quote(key.Name)}: {key.Value.ToJson()}"));
        return IsOldSpelling ? $"{{\"policy\": {{{keys}\n}}}}\n" : $"{{{keys}\n}}\n";
    }

    // A key keeps the spelling that it has. In a list, a later value object replaces an earlier one with the same labels.
    private ReformPart With(string key, ParameterLabel? label, int year, ParameterValue value) =>
        Changes.Json[key] is null or { Kind: JsonKind.Map }
            ? WithYear(key, year, value)
            : this with
            {
                Changes = label?.Grid is { } choices && value.Count == choices.Count
                    ? choices.Index().Aggregate(
                        Changes,
                        (changes, choice) => changes.With(key, value[choice.Index], ("year", year), (label.Name, choice.Item)))
                    : Changes.With(key, value, ("year", year)),
            };

    private ReformPart WithYear(string key, int year, ParameterValue value)
    {
        var name = year.ToString(CultureInfo.InvariantCulture);
        var others = (Changes.Json[key]?.Members ?? [])
            .Where(member => member.Name != name)
            .Select(member => (member.Name, member.Value.ToJson()));
        return this with
        {
            Changes = Changes.WithJson(
                key, JsonText.Map(others.Append((name, value.ToJson())).OrderBy(member => member.Item1, StringComparer.Ordinal))),
        };
    }
}
