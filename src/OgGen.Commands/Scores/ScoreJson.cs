using System.Text.Json;

namespace OgGen.Commands.Scores;

/// <summary>A score for programs, unscaled. Totals go by the names of their variables.</summary>
internal sealed class ScoreJson(Utf8JsonWriter json, Model model)
{
    private readonly string[] names = OutcomeTotals.Names(model);

    public static void Write(Stream output, Estimate score, IReadOnlyList<Provision> provisions)
    {
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            new ScoreJson(json, score.Model).Write(score, provisions);
        }

        output.Write("\n"u8);
    }

    private void Write(Estimate score, IReadOnlyList<Provision> provisions)
    {
        json.WriteStartObject();
        WriteYears(score.Years);
        json.WriteNumber("decile_year", score.DecileYear);
        WriteDeciles(score.Deciles);
        if (provisions.Count > 0)
        {
            json.WriteStartArray("provisions");
            for (var i = 0; i < provisions.Count; i++)
            {
                json.WriteStartObject();
                json.WriteString("name", provisions[i].Name);
                json.WriteString("title", provisions[i].Title);
                WriteYears(score.Stages[i]);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteStartArray("notes");
        foreach (var note in ScoreText.Notes(score))
        {
            json.WriteStringValue(note);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteYears(IReadOnlyList<YearEstimate> years)
    {
        json.WriteStartArray("years");
        foreach (var year in years)
        {
            json.WriteStartObject();
            json.WriteNumber("year", year.Year);
            WriteTotals("baseline", year.Baseline);
            WriteTotals("reform", year.Reform);
            WriteTotals("change", year.Change);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        WriteTotals("total_change", YearEstimate.Sum(years, year => year.Change));
    }

    private void WriteDeciles(IReadOnlyList<DecileEstimate> deciles)
    {
        json.WriteStartArray("deciles");
        foreach (var decile in deciles)
        {
            json.WriteStartObject();
            json.WriteNumber("decile", decile.Decile);
            json.WriteNumber("units", decile.Count);
            json.WriteNumber(model.Income!.Name, decile.Income);
            var disposable = model.DisposableIncome == model.Income ? null : model.DisposableIncome?.Name;
            if (disposable is not null)
            {
                json.WriteNumber(disposable, decile.DisposableIncome);
            }

            WriteTotals("change", decile.Change, disposable, decile.DisposableIncomeChange);
            json.WriteNumber("gain", decile.Gain);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteTotals(string name, OutcomeTotals totals, string? extra = null, double amount = 0)
    {
        json.WriteStartObject(name);
        for (var i = 0; i < names.Length; i++)
        {
            json.WriteNumber(names[i], totals.All[i]);
        }

        if (extra is not null)
        {
            json.WriteNumber(extra, amount);
        }

        json.WriteEndObject();
    }
}
