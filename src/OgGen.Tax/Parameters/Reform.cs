using System.Globalization;
using System.Text.RegularExpressions;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>Immutable changes to policy, in any of Tax-Calculator's spellings or in C#. They are checked when they are applied.</summary>
public sealed partial class Reform
{
    private Reform(ReformPart[] parts) => Parts = parts;

    /// <summary>The reform that changes nothing.</summary>
    public static Reform None { get; } = new([]);

    /// <summary>The years that it names, in order.</summary>
    public IReadOnlyList<int> Years =>
    [
        .. (from part in Parts
            from key in part.Changes.Json.Members
            from text in key.Value.Members.Select(year => year.Name).Concat(key.Value.Items.Select(value => value["year"]?.ToString().Trim('"')))
            select double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var year) ? (int)year : 0)
        .Where(year => year > 0).Distinct().Order(),
    ];

    internal ReformPart[] Parts { get; }

    /// <summary>A reform written in C#.</summary>
    public static implicit operator Reform(PolicyChanges changes) => From(changes.ToAdjustment());

    /// <summary>Reads a path or an http(s) address, or several joined by <c>+</c> that apply in turn.</summary>
    /// <exception cref="InputException">One cannot be read or is not JSON.</exception>
    public static Reform Load(string location, LoadOptions? options = null) =>
        new([.. Split(location).Select(one => ReformPart.Of(new Adjustment(JsonFile.Load(one, options))))]);

    /// <summary>Reads JSON text.</summary>
    /// <exception cref="InputException">It is not JSON.</exception>
    public static Reform Parse(string json) => From(Adjustment.Parse(json));

    /// <summary>A reform from JSON that has been read already.</summary>
    public static Reform From(JsonItem json) => From(new Adjustment(json));

    /// <summary>A reform from an adjustment.</summary>
    public static Reform From(Adjustment adjustment) => new([ReformPart.Of(adjustment)]);

    /// <summary>The compound of this reform and then another, each checked in full.</summary>
    public Reform Then(Reform next) => new([.. Parts, .. next.Parts]);

    /// <summary>A copy whose last part also switches a parameter's indexing on or off from a year.</summary>
    /// <param name="parameter">Its name in JSON or in <see cref="Law"/>, such as <c>nameof(Law.StandardDeduction)</c>.</param>
    /// <param name="year">The year out of which it first grows, or does not.</param>
    /// <param name="isIndexed">Whether it grows.</param>
    public Reform WithIndexing(string parameter, int year, bool isIndexed)
    {
        var name = Policy.Schema.Find(parameter)?.Name ?? Policy.Schema.Parameters.FirstOrDefault(known => known["member"]?.Text == parameter)?.Name ?? parameter;
        var last = Parts.LastOrDefault() ?? ReformPart.Of(Adjustment.Empty);
        var key = name + RevisionReader.SwitchSuffix;
        return last.IsOldSpelling || last.Changes.Json[key]?.Kind == JsonKind.Map
            ? throw new InvalidOperationException($"The reform spells {key} by year or as 0.23 did. Add the switch to its file, or use Then.")
            : new([.. Parts.SkipLast(1), last with { Changes = last.Changes.With(key, isIndexed, ("year", year)) }]);
    }

    /// <summary>A member of an assumption file, which may be in the spelling of 0.23.</summary>
    internal static Reform OfMember(JsonItem? member) => member is null ? None : new([ReformPart.OfMember(member, [])]);

    internal ParameterSet ApplyToAssumptions(ParameterSet assumptions) =>
        Parts.Aggregate(assumptions, (set, part) => RevisionReader.Read(part, set).ApplyTo(set));

    // A plus may also be part of a name or an address, so it joins only where no file has the whole name.
    private static string[] Split(string location)
    {
        var parts = File.Exists(location) ? [location]
            : AfterJson().IsMatch(location) || TextFile.IsAddress(location) ? AfterJson().Split(location)
            : location.Split('+');
        return parts.Length == 1 || !parts.Contains("") ? parts : throw new InputException($"{location}: There must be a file on each side of a +.");
    }

    [GeneratedRegex(@"(?<=\.json(?:\.gz)?)\+|\+(?=https?://)", RegexOptions.IgnoreCase)]
    private static partial Regex AfterJson();
}

/// <summary>One file of a reform: the object whose keys are parameters, and what was suspect in the file.</summary>
internal sealed record ReformPart(Adjustment Changes, IReadOnlyList<ParameterFault> Warnings, bool IsOldSpelling)
{
    public static ReformPart Of(Adjustment file) => file.Json["policy"] is { } policy ? OfMember(policy, file.Warnings) : new(file, file.Warnings, false);

    public static ReformPart OfMember(JsonItem member, IReadOnlyList<ParameterFault> warnings) =>
        new(new(member), warnings, member.Members.Count > 0 && member.Members.All(key => key.Name.StartsWith('_')));
}
