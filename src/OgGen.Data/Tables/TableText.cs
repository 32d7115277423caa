using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace OgGen.Data;

/// <summary>A <see cref="Table"/> as CSV, Markdown or JSON.</summary>
public static class TableText
{
    /// <summary>CSV under the columns' names, with digits that read back exactly. NaN is an empty cell.</summary>
    public static string ToCsv(this Table table)
    {
        using var stream = new MemoryStream();
        using var writer = new TableWriter(stream, TableFormat.Csv);
        writer.Write(table);
        writer.Complete();
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <summary>A Markdown table for people, with the columns' labels and decimals.</summary>
    public static string ToMarkdown(this Table table)
    {
        var text = new StringBuilder(table.Title is null ? "" : $"**{EscapeMarkdown(table.Title)}**\n\n");
        AddLine(column => EscapeMarkdown(column.Label ?? column.Name));
        AddLine(column => column.Type == CellType.Text ? ":--" : "--:");
        for (var row = 0; row < table.RowCount; row++)
        {
            AddLine(column => EscapeMarkdown(column.Display(row)));
        }

        return text.ToString();

        void AddLine(Func<TableColumn, string> cell) =>
            text.Append("| ").AppendJoin(" | ", table.Columns.Select(cell)).Append(" |\n");
    }

    /// <summary>A JSON array with an object for each row. A number that is not finite is null.</summary>
    public static string ToJson(this Table table)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            table.WriteJson(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>Writes the array of <see cref="ToJson"/> as part of a larger document.</summary>
    public static void WriteJson(this Table table, Utf8JsonWriter json)
    {
        json.WriteStartArray();
        for (var row = 0; row < table.RowCount; row++)
        {
            json.WriteStartObject();
            foreach (var column in table.Columns)
            {
                if (column.Type == CellType.Text)
                {
                    json.WriteString(column.Name, column.Text(row));
                }
                else if (double.IsFinite(column[row]))
                {
                    json.WriteNumber(column.Name, column[row]);
                }
                else
                {
                    json.WriteNull(column.Name);
                }
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>A cell for people: its value's label, or rounded to any decimals that the column has, with separators.</summary>
    public static string Display(this TableColumn column, int row) =>
        column.Type == CellType.Text ? column.Text(row)
        : Labelled(column.ValueLabels, column[row])
            ?? (column.Decimals is { } decimals ? Display(column[row], decimals) : column.Text(row));

    /// <summary>A number for people, with thousands separators. NaN is a dash, and what rounds to zero has no sign.</summary>
    public static string Display(double value, int decimals)
    {
        var text = Math.Abs(value).ToString($"N{decimals}", CultureInfo.InvariantCulture);
        return double.IsNaN(value) ? "-" : value < 0 && text.AsSpan().ContainsAnyExcept("0.") ? $"-{text}" : text;
    }

    internal static string? Labelled(IReadOnlyDictionary<int, string>? labels, double value) =>
        value == (int)value ? labels?.GetValueOrDefault((int)value) : null;

    private static string EscapeMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (var character in text)
        {
            // A pair of dollar signs would start a formula.
            escaped.Append(@"\`*_[]<>|~&$".Contains(character, StringComparison.Ordinal) ? @"\" : "");
            escaped.Append(char.IsControl(character) ? ' ' : character);
        }

        return escaped.ToString();
    }
}
