namespace OgGen.Web.Api;

/// <summary>The parts that answers share.</summary>
internal static class Answers
{
    private const int MostFaults = 100;

    public static JsonNode? Number(double value) => double.IsFinite(value) ? value : null;

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonArray List(IEnumerable<string> lines) => List(lines, line => line);

    public static JsonObject Named(string name, string title) =>
        new() { ["name"] = name, ["title"] = title.Length > 0 ? title : name };

    /// <summary>The same object, with further members.</summary>
    public static JsonObject And(this JsonObject json, params ReadOnlySpan<(string Name, JsonNode? Value)> members)
    {
        foreach (var (name, value) in members)
        {
            json[name] = value;
        }

        return json;
    }

    public static JsonNode? Of(ParameterValue value) =>
        value.Type == ParameterType.Real ? Number(value.ToDouble()) : JsonNode.Parse(value.ToJson());

    /// <summary>A table carries its own file, so that what is downloaded is what was shown.</summary>
    public static JsonObject Of(Table table) => new()
    {
        ["title"] = table.Title ?? "",
        ["columns"] = List(table.Columns, column => new JsonObject
        {
            ["name"] = column.Name,
            ["label"] = column.Label ?? column.Name,
            ["decimals"] = column.Decimals,
        }),
        ["rows"] = List(Enumerable.Range(0, table.RowCount), row => new JsonObject(table.Columns.Select(column =>
            KeyValuePair.Create(column.Name, column.Type == CellType.Text ? column.Text(row) : Number(column[row]))))),
        ["csv"] = table.ToCsv(),
    };

    public static JsonObject Of(SiteJobResult result) => new()
    {
        ["summary"] = result.Summary,
        ["tables"] = List(result.Tables, one => Of(one.Table).And(("chart", one.Chart))),
        ["warnings"] = List(result.Warnings),
        ["notes"] = List(result.Notes),
        ["report"] = result.Report,
    };

    public static JsonArray Of(IEnumerable<ParameterFault> faults) => List(faults.Take(MostFaults), fault => new JsonObject
    {
        ["parameter"] = fault.Parameter,
        ["labels"] = fault.Labels,
        ["message"] = fault.Message,
    });

    public static JsonObject Refusal(string message, IEnumerable<ParameterFault>? faults = null) =>
        new() { ["error"] = message, ["faults"] = Of(faults ?? []) };
}
