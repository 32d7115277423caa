using System.Text.Json;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>An adjustment in today's terms, with notes on all that had to change for that.</summary>
internal sealed class Translation(Adjustment adjustment, OgModel model)
{
    /// <summary>The members that are written anew. One that is left out is null.</summary>
    private readonly OrderedDictionary<string, Action<Utf8JsonWriter>?> rewritten = [];
    private readonly Dictionary<string, string> renamed = [];
    private readonly List<string> notes = [];

    /// <summary>The adjustment as it was given.</summary>
    public JsonItem Json => adjustment.Json;

    public OgModel Model => model;

    /// <summary>The parameters that are set.</summary>
    public IEnumerable<string> Names => Json.Members.Select(member => member.Name).Union(rewritten.Keys)
        .Where(name => !rewritten.TryGetValue(name, out var write) || write is not null);

    /// <summary>What was changed, after the warnings of the file, which a translated adjustment no longer has.</summary>
    public IEnumerable<string> Notes => rewritten.Count == 0 ? [] : [.. adjustment.Warnings.Select(one => $"{one}"), .. notes];

    /// <summary>The adjustment's <c>lambdas</c>, or else the model's.</summary>
    public ImmutableArray<double> GroupShares =>
        Given("lambdas") is { Items.Count: > 0 } shares ? [.. Numbers(shares)] : Sizes.Of(model).GroupShares;

    public static double[] Numbers(JsonItem list) => [.. list.Items.Select(item => item.Number)];

    /// <summary>A member's value, without the ParamTools value object that it may stand in.</summary>
    public JsonItem? Given(string name) =>
        Json[name] is { Items: [{ Members: [{ Name: "value" } only] }] } ? only.Value : Json[name];

    /// <summary>A whole number of the adjustment's, or else the model's.</summary>
    public long Whole(string name) =>
        Given(name) is { } given && given.TryGetInteger(out var value) ? value : model.ValueOf(name).ToInt64();

    public void Set(string name, Action<Utf8JsonWriter> writeValue) => rewritten[name] = writeValue;

    public void Remove(string name) => rewritten[name] = null;

    public void Rename(string name, string newName)
    {
        (rewritten[name], renamed[newName]) = (null, name);
        Set(newName, json => json.WriteRawValue(Json[name]!.ToJson(), skipInputValidation: true));
    }

    public void Note(string text) => notes.Add(text);

    public ParameterSet Apply()
    {
        if (rewritten.Count == 0)
        {
            return model.Parameters.Adjust(adjustment);
        }

        try
        {
            return model.Parameters.Adjust(Adjustment.Parse(JsonWriting.ObjectText(WriteMembers)));
        }
        catch (ParameterException error)
        {
            // The faults' places are in a text that the user has never seen.
            throw new ParameterException([.. error.Faults.DistinctBy(fault => fault.Parameter ?? fault.Message)
                .Select(fault => fault with { Place = PlaceOf(fault.Parameter ?? "") })]);
        }
    }

    private JsonPlace PlaceOf(string name) => Json.Find(renamed.GetValueOrDefault(name, name))?.Place ?? Json.Place;

    private void WriteMembers(Utf8JsonWriter json)
    {
        foreach (var name in Names)
        {
            json.WritePropertyName(name);
            if (rewritten.GetValueOrDefault(name) is { } write)
            {
                write(json);
            }
            else
            {
                json.WriteRawValue(Json[name]!.ToJson(), skipInputValidation: true);
            }
        }
    }
}
