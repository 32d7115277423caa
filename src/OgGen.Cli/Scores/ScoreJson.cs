using System.Text.Json;
using OgGen.Tax;

namespace OgGen.Cli.Scores;

/// <summary>A score for programs, in dollars.</summary>
internal static class ScoreJson
{
    /// <param name="output">Where to write.</param>
    /// <param name="score">The score.</param>
    /// <param name="provisions">The names of the provisions of a stacked score, or none.</param>
    public static void Write(Stream output, Score score, IReadOnlyList<string> provisions)
    {
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            WriteYears(json, score.Years);
            json.WriteNumber("decile_year", score.DecileYear);
            WriteDeciles(json, score.Deciles);
            if (provisions.Count > 0)
            {
                json.WriteStartArray("provisions");
                for (var i = 0; i < provisions.Count; i++)
                {
                    json.WriteStartObject();
                    json.WriteString("name", provisions[i]);
                    WriteYears(json, score.Provisions[i]);
                    json.WriteEndObject();
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    private static void WriteYears(Utf8JsonWriter json, IReadOnlyList<YearScore> years)
    {
        var total = default(Revenue);
        json.WriteStartArray("years");
        foreach (var year in years)
        {
            json.WriteStartObject();
            json.WriteNumber("year", year.Year);
            WriteRevenue(json, "baseline", year.Baseline);
            WriteRevenue(json, "reform", year.Reform);
            WriteRevenue(json, "change", year.Change);
            json.WriteEndObject();
            total += year.Change;
        }

        json.WriteEndArray();
        WriteRevenue(json, "total_change", total);
    }

    private static void WriteDeciles(Utf8JsonWriter json, IReadOnlyList<DecileScore> deciles)
    {
        json.WriteStartArray("deciles");
        foreach (var decile in deciles)
        {
            json.WriteStartObject();
            json.WriteNumber("decile", decile.Decile);
            json.WriteNumber("units", decile.Units);
            json.WriteNumber("expanded_income", decile.ExpandedIncome);
            json.WriteNumber("aftertax_income", decile.AfterTaxIncome);
            json.WriteStartObject("change");
            WriteTaxes(json, decile.Change);
            json.WriteNumber("aftertax_income", decile.AfterTaxIncomeChange);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRevenue(Utf8JsonWriter json, string name, Revenue revenue)
    {
        json.WriteStartObject(name);
        WriteTaxes(json, revenue);
        json.WriteEndObject();
    }

    private static void WriteTaxes(Utf8JsonWriter json, Revenue revenue)
    {
        json.WriteNumber("iitax", revenue.IncomeTax);
        json.WriteNumber("payrolltax", revenue.PayrollTax);
        json.WriteNumber("combined", revenue.CombinedTax);
    }
}
