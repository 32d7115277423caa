using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

/// <summary>
/// Lists of cases with the peers' answers. Each has a <c>function</c>, an <c>input</c>, and an <c>output</c> with its
/// <c>tolerance</c> or else an <c>error</c>. Those with invented inputs are kept in <c>Cases/</c>.
/// </summary>
internal static class Cases
{
    public static string Kept(string file) => Repository.File($"tests/OgGen.Macro.Tests/Cases/{file}.gz");

    /// <summary>Runs every case of a file through a function of its name and input.</summary>
    public static void Check(string path, Func<string, JsonNode, object?> run)
    {
        var cases = JsonCases.Load(path).AsArray();
        Assert.NotEmpty(cases);
        Assert.All(cases.Index().Select(pair => pair.Index), position =>
        {
            var one = cases[position]!;
            var (function, input) = (one.Text("function"), one["input"]!);
            if (one["error"] is not null)
            {
                Assert.ThrowsAny<InputException>(() => run(function, input));
            }
            else
            {
                Match(one["output"], JsonSerializer.SerializeToNode(run(function, input)), one["tolerance"], function);
            }
        });
    }

    /// <summary>Compares all that is expected. A tolerance has <c>abs</c> and <c>rel</c>, or one such for each name.</summary>
    public static void Match(JsonNode? expected, JsonNode? actual, JsonNode? tolerance, string place)
    {
        switch (expected)
        {
            case JsonObject packed when packed["repeat"] is JsonArray repeats:
                var rows = repeats.SelectMany((count, k) => Enumerable.Repeat(packed["rows"]![k]!, (int)count!));
                Match(new JsonArray([.. rows.Select(row => row.DeepClone())]), actual, tolerance, place);
                break;
            case JsonObject members:
                foreach (var (name, value) in members)
                {
                    Assert.True(actual!.AsObject().ContainsKey(name), $"{place} lacks {name}.");
                    Match(value, actual[name], tolerance?["abs"] is null ? tolerance?[name] : tolerance, $"{place}.{name}");
                }

                break;
            case JsonArray items:
                Assert.True(
                    items.Count == actual!.AsArray().Count, $"{place} has {actual.AsArray().Count} items, not {items.Count}.");
                for (var i = 0; i < items.Count; i++)
                {
                    Match(items[i], actual[i], tolerance, $"{place}[{i}]");
                }

                break;
            case JsonValue number when number.GetValueKind() == JsonValueKind.Number && actual is not null:
                var allowed = tolerance is null
                    ? 0
                    : tolerance.Number("abs") + tolerance.Number("rel") * Math.Abs((double)number);
                Assert.True(
                    Math.Abs((double)actual - (double)number) <= allowed, $"{place} is {(double)actual}, not {(double)number}.");
                break;
            default:
                Assert.True(JsonNode.DeepEquals(expected, actual),
                    $"{place} is {actual?.ToJsonString()}, not {expected?.ToJsonString()}.");
                break;
        }
    }

    public static JsonNode Json(Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        JsonWriting.WriteDocument(stream, write);
        return JsonNode.Parse(stream.ToArray())!;
    }

    /// <summary>A member's name as the cases write it, such as <c>at_lower_bound</c>.</summary>
    public static string Name(this Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    public static T Choice<T>(this JsonNode input, string name)
        where T : struct, Enum => Enum.GetValues<T>().Single(value => value.Name() == input.Text(name));

    public static string Text(this JsonNode input, string name) => (string)input[name]!;

    public static double Number(this JsonNode input, string name) => (double)input[name]!;

    public static int Whole(this JsonNode input, string name) => (int)input[name]!;

    /// <summary>A list, or a single number as a list of one.</summary>
    public static double[] Numbers(this JsonNode input, string name) =>
        input[name] is JsonArray ? input[name].Deserialize<double[]>()! : [input.Number(name)];

    public static Matrix<double> Matrix(this JsonNode input, string name) =>
        Matrix<double>.Build.DenseOfRowArrays(input[name].Deserialize<double[][]>());
}
