using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>A property of a part of the results, such as <see cref="SteadyPrices"/>, under its name in OG-Core.</summary>
internal sealed record Output(string Name, PropertyInfo Property)
{
    public static IEnumerable<Output> Of(Type part) => part.GetProperties()
        .Select(property => new Output(property.GetCustomAttribute<JsonPropertyNameAttribute>()!.Name, property));

    public void Write(Utf8JsonWriter json, object part, Economy economy)
    {
        switch (Property.GetValue(part)!)
        {
            case ImmutableArray<double> pooled when Name == "BQ" && economy.PoolsBequests:
                json.WriteValue(pooled[0]);
                break;
            case ImmutableArray<double> vector:
                json.WriteItems(vector, value => json.WriteValue(value));
                break;
            case Matrix<double> matrix:
                json.WriteRows(matrix);
                break;
            case IEnumerable<Matrix<double>> matrices:
                json.WriteItems(matrices, json.WriteRows);
                break;
            case var number:
                json.WriteValue(number is int whole ? whole : (double)number);
                break;
        }
    }
}
