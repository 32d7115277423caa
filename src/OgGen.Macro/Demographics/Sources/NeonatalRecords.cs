using System.Globalization;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>The World Bank's neonatal deaths per 1,000 births, by year, from the pages of its reply.</summary>
internal sealed class NeonatalRecords(string name)
{
    public const string FileEnding = "neonatal.json";

    private readonly SortedDictionary<int, double> byYear = [];

    /// <summary>A share of births for when the records have none.</summary>
    public double? BuiltIn { get; init; }

    public bool Has(int year) => byYear.ContainsKey(year);

    /// <summary>Takes in one page, and gives the number of pages.</summary>
    public int Add(JsonItem reply)
    {
        if (reply.Items is [var only] && only["message"]?.Items is [var message, ..])
        {
            throw new InputException($"{name}: The request was refused: {message["key"]}, {message["value"]}.");
        }

        if (reply.Items is not [{ Kind: JsonKind.Map } header, { Kind: JsonKind.List or JsonKind.Null } records])
        {
            throw new InputException(
                $"{name}: This is not a reply of the World Bank's, which is a list of a header and the records.");
        }

        foreach (var record in records.Items.Where(record => record["value"] is { Kind: not JsonKind.Null }))
        {
            var value = Number(record["value"]);
            if (Number(record["date"]) is not { } year || value is not (>= 0 and < 1000))
            {
                throw new InputException(
                    $"{record.Place}: A record needs a year as its date, and deaths per 1,000 births as its value.");
            }

            Check.That(byYear.TryAdd((int)year, value.Value), $"{record.Place}: The year {year.Show()} is given twice.");
        }

        return (int)(Number(header["pages"]) ?? 1);
    }

    /// <summary>The mean over the years that have a value, as a share of births.</summary>
    public double Rate(YearRange years)
    {
        var values = byYear.Where(pair => years.Contains(pair.Key)).Select(pair => pair.Value).ToArray();
        return values.Length > 0 ? values.Average() / 1000 : BuiltIn ?? throw new InputException(
            $"{name}: There is no neonatal mortality for {years}. {DemographicSource.GiveInfantMortality}");
    }

    /// <summary>Writes all the records as a reply of one page.</summary>
    public void Write(Stream stream) => JsonWriting.WriteDocument(stream, json =>
    {
        json.WriteStartArray();
        json.WriteStartObject();
        json.WriteString("source", "World Bank, World Development Indicators, SH.DYN.NMRT");
        json.WriteEndObject();
        json.WriteStartArray();
        foreach (var (year, value) in byYear)
        {
            json.WriteStartObject();
            json.WriteString("date", year.ToString(CultureInfo.InvariantCulture));
            json.Write("value", value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndArray();
    });

    // The World Bank writes some numbers as strings.
    private static double? Number(JsonItem? item) => item?.Kind == JsonKind.Number ? item.Number
        : double.TryParse(item?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value
        : null;
}
