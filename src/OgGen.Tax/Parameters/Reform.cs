using System.Globalization;
using OgGen.Analysis;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>
/// Immutable changes to policy, in any of Tax-Calculator's spellings or in C#. They are checked when they are applied.
/// </summary>
public sealed class Reform
{
    private Reform(ReformPart[] parts) => Parts = parts;

    /// <summary>The reform that changes nothing.</summary>
    public static Reform None { get; } = new([]);

    /// <summary>The years that it names, in order.</summary>
    public IReadOnlyList<int> Years =>
    [
        .. (from part in Parts
            from key in part.Changes.Json.Members
            from text in key.Value.Members.Select(year => year.Name)
                .Concat(key.Value.Items.Select(value => value["year"]?.ToString().Trim('"')))
            select double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var year) ? (int)year : 0)
        .Where(year => year > 0).Distinct().Order(),
    ];

    internal ReformPart[] Parts { get; }

    internal Adjustment[] Files => Array.ConvertAll(Parts, part => part.File);

    /// <summary>A reform written in C#.</summary>
    public static implicit operator Reform(PolicyChanges changes) => From(changes.ToAdjustment());

    /// <summary>Reads a path or an http(s) address, or several joined by <c>+</c> that apply in turn.</summary>
    /// <exception cref="InputException">One cannot be read or is not JSON.</exception>
    public static Reform Load(string location, LoadOptions? options = null) => From(ReformFiles.Load(location, options));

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
    public Reform WithIndexing(string parameter, int year, bool isIndexed) =>
        WithLast(last => last.WithSwitch(Find(parameter), year, isIndexed));

    /// <summary>
    /// A copy whose last part also gives a parameter, named as for <see cref="WithIndexing"/>, a value or a row of values from a
    /// year.
    /// </summary>
    public Reform With(string parameter, int year, ParameterValue value) =>
        WithLast(last => last.WithValue(Find(parameter), year, value));

    /// <summary>The text of a reform file for each of its parts, without their comments.</summary>
    public IReadOnlyList<string> ToJson() => [.. Parts.Select(part => part.ToJson())];

    /// <summary>The same reform as the general tools give it.</summary>
    internal static Reform From(IReadOnlyList<Adjustment> files) => new([.. files.Select(ReformPart.Of)]);

    /// <summary>A member of an assumption file, which may be in the spelling of 0.23.</summary>
    internal static Reform OfMember(JsonItem? member) => member is null ? None : new([ReformPart.OfMember(member, [])]);

    internal ParameterSet ApplyToAssumptions(ParameterSet assumptions) =>
        Parts.Aggregate(assumptions, (set, part) => RevisionReader.Read(part, set).ApplyTo(set));

    private static ParameterDefinition Find(string name) =>
        Policy.Schema.Find(name) ?? Policy.Schema.Parameters.FirstOrDefault(known => known["member"]?.Text == name)
            ?? Policy.Schema[name];

    private Reform WithLast(Func<ReformPart, ReformPart> change) =>
        new([.. Parts.SkipLast(1), change(Parts.LastOrDefault() ?? ReformPart.Of(Adjustment.Empty))]);
}
