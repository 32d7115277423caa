using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

internal static class Models
{
    /// <summary>An invented economy with 20 ages and 3 groups.</summary>
    public static OgModel Small { get; } = OgModel.OgCore.Adjust(Adjustment.Load(Cases.Kept("small_model.json")));

    public static OgModel With(this OgModel model, string adjustment) => model.Adjust(Adjustment.Parse(adjustment));

    /// <summary>One of the kept transitions.</summary>
    public static JsonNode PathCase(string name) =>
        JsonCases.Load(Cases.Kept("transition_paths.json")).AsArray().Single(one => one!.Text("name") == name)!;

    /// <summary>A case's <c>base</c>, with its <c>adjustment</c>: an object, or the name of the small model's file.</summary>
    public static OgModel Of(JsonNode input) => input["adjustment"] switch
    {
        JsonValue => Small,
        var adjustment =>
            (input.Text("base") == "og-usa" ? OgModel.OgUsa : OgModel.OgCore).With(adjustment?.ToJsonString() ?? "{}"),
    };
}
