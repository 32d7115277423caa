using System.Text.Json.Nodes;
using OgGen.Json;
using OgGen.Schemas;

namespace OgGen.Tests.Parameters;

/// <summary>Invented schemas and adjustments, with the answers of ParamTools 0.20.0.</summary>
public sealed class ParamToolsCaseTests
{
    private static readonly string[] Tests = ["eq", "ne", "gt", "gte", "lt", "lte"];

    [Theory]
    [On(Cases.Kept)]
    [On(Cases.Full)]
    public void Every_case_gives_the_answer_of_ParamTools(Cases cases) =>
        JsonCases.RunAll(
            JsonCases.Load(cases.File("parameters/schemas.json")).AsArray().Select(one => ((string)one!["name"]!, one)), Run);

    private static void Run(JsonNode one)
    {
        var adjustments = (one["adjustments"]?.AsArray() ?? []).Select(json => Adjustment.Parse(json!.ToJsonString())).ToList();
        var options = new AdjustOptions { AllowWarnings = true, Clobber = (bool?)one["clobber"] ?? true };
        var rates = one["index_rates"] is { } byPeriod
            ? IndexRates.From((_, period) => (double)byPeriod[period.ToBareString()]!)
            : null;
        var (warned, index) = (new List<ParameterFault>(), (int?)null);
        ParameterSet? set = null;
        string? before = null;
        try
        {
            set = ParameterSet.Create(ParameterSchema.Parse(one["schema"]!.ToJsonString()), rates);
            var transaction = (bool?)one["transaction"] == true ? set.BeginTransaction(options) : null;
            for (index = 0, before = set.Dump(); index < adjustments.Count; index++, before = set.Dump())
            {
                set = transaction?.Adjust(adjustments[index.Value]) is null ? set.Adjust(adjustments[index.Value], options) : set;
                warned.AddRange(transaction is null ? set.Warnings : []);
            }

            set = transaction?.Commit() ?? set;
            warned.AddRange(transaction is null ? [] : set.Warnings);
        }
        catch (ParameterException refusal) when (one["rejected"] is { } rejected)
        {
            Assert.Equal((int?)rejected["index"], index);
            Assert.Equal(JsonCases.Names(rejected["parameters"]), refusal.Parameters);
            Assert.Equal(before, set?.Dump());
            return;
        }

        Assert.True(one["rejected"] is null, "It was accepted.");
        JsonCases.AssertEqual(
            one["expected"],
            JsonText.Map(set.Schema.Parameters.Select(known => (known.Name, ToJson(set.Entries(known.Name))))),
            "values");

        // ParamTools says nothing of a null or an empty list that has no effect.
        warned.RemoveAll(warning => warning.Message.EndsWith("Give a value, or remove it.", StringComparison.Ordinal));
        Assert.Equal(
            JsonCases.Names(one["warnings"]),
            warned.Select(warning => warning.Parameter).Distinct().Order(StringComparer.Ordinal));
        foreach (var query in one["queries"]?.AsArray() ?? [])
        {
            JsonCases.AssertEqual(query!["result"], Ask(set, query), $"query {query.GetElementIndex()}");
        }
    }

    private static string Ask(ParameterSet set, JsonNode query)
    {
        try
        {
            set = (query["state"]?.AsObject() ?? [])
                .Aggregate(set, (shown, label) => shown.WithState(label.Key, Values(label.Value!)));
            var name = (string?)query["parameter"] ?? "";
            return (string)query["op"]! switch
            {
                "values" => ToJson(set.Entries(name)),
                "array" => set.ToArray(name).ToJson(),
                "dump" => set.Dump(),
                var test => ToJson(set.Select(
                    name,
                    query["labels"]!.AsObject()
                        .Select(label => new ValueFilter(label.Key, (ValueTest)Array.IndexOf(Tests, test), Values(label.Value!))),
                    (bool)query["strict"]!)),
            };
        }
        catch (InputException) when (query["result"] is null)
        {
            return "null";
        }
    }

    private static ParameterValue[] Values(JsonNode json) =>
        JsonFile.Parse(json.ToJsonString()).Root is var item && item.Kind == JsonKind.List
            ? [.. item.Items.Select(Scalars.Raw)]
            : [Scalars.Raw(item)];

    private static string ToJson(IEnumerable<ValueObject> entries) => JsonText.List(entries.Select(entry => entry.ToJson()));
}
