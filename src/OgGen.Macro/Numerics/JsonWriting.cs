using System.Text;
using System.Text.Json;

namespace OgGen.Macro;

/// <summary>Writes vectors as lists and matrices as lists of rows. What is absent or not finite is written as null.</summary>
internal static class JsonWriting
{
    public static void WriteDocument(Stream stream, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(stream))
        {
            write(json);
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>The text of an object with some members.</summary>
    public static string ObjectText(Action<Utf8JsonWriter> writeMembers)
    {
        using var stream = new MemoryStream();
        WriteDocument(stream, json =>
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        });
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public static void Write(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteValue(value);
    }

    public static void Write(this Utf8JsonWriter json, string name, IEnumerable<double> values) =>
        json.WriteList(name, values, value => json.WriteValue(value));

    public static void Write(this Utf8JsonWriter json, string name, Matrix<double> matrix)
    {
        json.WritePropertyName(name);
        json.WriteRows(matrix);
    }

    public static void Write(this Utf8JsonWriter json, string name, IEnumerable<Matrix<double>> matrices) =>
        json.WriteList(name, matrices, json.WriteRows);

    public static void Write(this Utf8JsonWriter json, string name, IEnumerable<double?> values) =>
        json.WriteList(name, values, json.WriteValue);

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<T> writeItem)
    {
        json.WritePropertyName(name);
        json.WriteItems(items, writeItem);
    }

    public static void WriteItems<T>(this Utf8JsonWriter json, IEnumerable<T>? items, Action<T> writeItem)
    {
        if (items is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            writeItem(item);
        }

        json.WriteEndArray();
    }

    public static void WriteValue(this Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void WriteRows(this Utf8JsonWriter json, Matrix<double> matrix)
    {
        json.WriteStartArray();
        for (var row = 0; row < matrix.RowCount; row++)
        {
            json.WriteStartArray();
            for (var column = 0; column < matrix.ColumnCount; column++)
            {
                json.WriteValue(matrix.At(row, column));
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
