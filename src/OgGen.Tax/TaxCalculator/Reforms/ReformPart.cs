using OgGen.Analysis;
using OgGen.Json;

namespace OgGen.Tax;

/// <summary>One file of a reform: the object whose keys are parameters, and what was suspect in the file.</summary>
internal sealed record ReformPart(Adjustment Changes, IReadOnlyList<ParameterFault> Warnings, bool IsOldSpelling)
{
    public const string Wrapper = "policy";

    /// <summary>A file that gives this part.</summary>
    public Adjustment File => Source ?? (IsOldSpelling ? Adjustment.Empty.WithJson(Wrapper, Changes.ToString()) : Changes);

    private Adjustment? Source { get; init; }

    public static ReformPart Of(Adjustment file) =>
        file.Json[Wrapper] is { } policy ? OfMember(policy, [.. file.Warnings, .. Ignored(file)]) with { Source = file }
        : EarlierLayouts.IsYearFirst(file.Json) ? OfMember(file.Json, file.Warnings) with { Source = file }
        : new(file, file.Warnings, false);

    public static ReformPart OfMember(JsonItem member, IReadOnlyList<ParameterFault> warnings)
    {
        if (EarlierLayouts.IsYearFirst(member))
        {
            const string Converted = "This gives years first, as Tax-Calculator did before 2.0. It is applied to today's law.";
            (member, warnings) = (EarlierLayouts.ByParameter(member), [.. warnings, new(null, member.Place, Converted)]);
        }

        return new(new(member), warnings, member.Members.Count > 0 && member.Members.All(key => key.Name.StartsWith('_')));
    }

    public ReformPart WithSwitch(ParameterDefinition parameter, int year, ParameterValue isIndexed) =>
        (IsOldSpelling ? $"_{parameter.Name}{RevisionReader.OldSwitchSuffix}" : parameter.Name + RevisionReader.SwitchSuffix)
            is var key
        && Changes.Json[key] is null or { Kind: JsonKind.Map }
            ? With(ReformEdits.WithYear(Changes, key, year, isIndexed))
            : With(Changes.With(key, isIndexed, ("year", year)));

    public ReformPart WithValue(ParameterDefinition parameter, int year, ParameterValue value) => With(IsOldSpelling
        ? ReformEdits.WithYear(
            Changes,
            parameter.Name == Revision.OffsetName ? RevisionReader.OldOffsetKey : "_" + parameter.Name,
            year,
            ParameterValue.List([value]))
        : ReformEdits.WithValue(Changes, Policy.Schema, parameter, year, value));

    public string ToJson()
    {
        var keys = string.Join(',', Changes.Json.Members.Select(key => $"\n  {JsonText.Quote(key.Name)}: {key.Value.ToJson()}"));
        return IsOldSpelling ? $"{{\"policy\": {{{keys}\n}}}}\n" : $"{{{keys}\n}}\n";
    }

    private static IEnumerable<ParameterFault> Ignored(Adjustment file) =>
        from member in file.Json.Members
        where member.Name is not (Wrapper or "$schema")
        select new ParameterFault(
            member.Name,
            member.Place,
            $"This stands beside \"{Wrapper}\", so it is ignored, as in Tax-Calculator. "
            + (member.Name is "consumption" or "behavior" or "growdiff_baseline" or "growdiff_response" or "growmodel"
                ? "Assumptions are read from the file that --assump names."
                : $"To apply it, move it inside \"{Wrapper}\"."));

    private ReformPart With(Adjustment changes) => this with { Changes = changes, Source = null };
}
