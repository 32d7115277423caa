using System.Collections.Immutable;
using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

/// <summary>An immutable set of new values for parameters, from JSON or from C#. It is checked when it is applied.</summary>
public sealed class Adjustment
{
    // Values from C# become JSON without a place, so that one reader checks them all. That waits until it is needed.
    private readonly ImmutableList<(string Name, string ValueObject)> added;
    private readonly JsonItem? loaded;
    private JsonItem? root;

    /// <summary>An adjustment from a JSON object that maps names to value objects.</summary>
    public Adjustment(JsonItem json)
        : this(json, [], [])
    {
    }

    /// <summary>An adjustment from a whole file.</summary>
    public Adjustment(JsonFile file)
        : this(file.Root, [], [.. WarningsOf(file)])
    {
    }

    private Adjustment(JsonItem? loaded, ImmutableList<(string, string)> added, IReadOnlyList<ParameterFault> warnings) =>
        (this.loaded, this.added, Warnings) = (loaded, added, warnings);

    /// <summary>The adjustment that changes nothing.</summary>
    public static Adjustment Empty { get; } = new(null, [], []);

    /// <summary>The adjustment as JSON.</summary>
    public JsonItem Json => root ??= added.IsEmpty && loaded is not null ? loaded : Placeless(Combine());

    /// <summary>What is suspect in its file, such as a repeated key.</summary>
    public IReadOnlyList<ParameterFault> Warnings { get; }

    /// <summary>Reads a path or an http(s) address.</summary>
    /// <exception cref="InputException">It cannot be read or is not JSON.</exception>
    public static Adjustment Load(string location, LoadOptions? options = null) => new(JsonFile.Load(location, options));

    /// <summary>Reads JSON text.</summary>
    /// <exception cref="InputException">It is not JSON.</exception>
    public static Adjustment Parse(string json) => new(JsonFile.Parse(json));

    /// <summary>
    /// A copy that also gives a parameter a value where these labels hold. A label whose value is null is left out.
    /// </summary>
    public Adjustment With(string parameter, ParameterValue value, params (string Label, ParameterValue Value)[] labels) => Add(
        parameter,
        [
            JsonText.Map(
                [
                    .. labels.Where(label => !label.Value.IsNull).Select(label => (label.Label, label.Value.ToJson())),
                    ("value", value.ToJson()),
                ]),
        ]);

    /// <summary>A copy that also gives a parameter these value objects.</summary>
    public Adjustment With(string parameter, IEnumerable<ValueObject> values) =>
        Add(parameter, values.Select(value => value.ToJson()));

    /// <summary>A copy in which a key holds this JSON text, for a model whose files have a spelling of their own.</summary>
    /// <exception cref="InputException">The text is not JSON.</exception>
    public Adjustment WithJson(string key, string json) => Json.Kind != JsonKind.Map ? this : new(
        Placeless(
            JsonText.Map(
                [
                    .. Json.Members.Where(member => member.Name != key).Select(member => (member.Name, member.Value.ToJson())),
                    (key, Placeless(json).ToJson()),
                ])),
        [],
        Warnings);

    /// <summary>The adjustment as JSON text.</summary>
    public override string ToString() => Json.ToJson();

    /// <summary>Other JSON from the same file.</summary>
    internal Adjustment WithRoot(JsonItem json) => new(json, [], Warnings);

    internal static IEnumerable<ParameterFault> WarningsOf(JsonFile file) =>
        file.Warnings.Select(text => new ParameterFault(null, default, text));

    private static JsonItem Placeless(string json) =>
        JsonParser.Parse(null!, json, out var error, out _) ?? throw new InputException(error!.Message);

    private static IEnumerable<string> ValueObjects(JsonItem written) =>
        written.Kind == JsonKind.List && written.Items is [] or [{ Kind: JsonKind.Map }, ..]
            && (BandReader.HoldsValueObjects(written) || written.Items[0][Band.ThresholdKey] is null)
            ? written.Items.Select(item => item.ToJson())
            : [JsonText.Map([("value", written.ToJson())])];

    private Adjustment Add(string parameter, IEnumerable<string> values) =>
        loaded is { Kind: not JsonKind.Map }
            ? this
            : new(loaded, added.AddRange(values.Select(value => (parameter, value))), Warnings);

    private string Combine()
    {
        var extra = added.ToLookup(value => value.Name, value => value.ValueObject);
        var names = (loaded?.Members ?? []).Select(member => member.Name).Union(extra.Select(group => group.Key));
        return JsonText.Map(names.Select(name => (name, loaded?[name] is not { } written ? JsonText.List(extra[name])
            : extra.Contains(name) ? JsonText.List(ValueObjects(written).Concat(extra[name]))
            : written.ToJson())));
    }
}
