using System.Globalization;
using System.Text;

namespace OgGen.Macro.Tests;

/// <summary>Smooth, made-up population data in the layout of the UN's replies.</summary>
internal static class InventedCountry
{
    public const int Location = 554;
    public const string Code = "NZL";

    private static readonly string[] Sexes = ["Male", "Female", "Both sexes"];

    public static string Table(int indicator, int firstYear, int lastYear, int location = Location)
    {
        var text = new StringBuilder(
            "sep =|\r\nLocationId|IndicatorId|VariantId|Variant|TimeLabel|TimeMid|SexId|Sex|AgeStart|Value\r\n");
        var (ages, firstSex) =
            indicator switch { 68 => (Enumerable.Range(15, 35), 3), 22 => ([0], 1), _ => (Enumerable.Range(0, 101), 1) };
        for (var year = firstYear; year <= lastYear; year++)
        {
            foreach (var age in ages)
            {
                for (var sex = firstSex; sex <= 3; sex++)
                {
                    var value = Value(indicator, year, age, sex);
                    text.Append(CultureInfo.InvariantCulture,
                        $"{location}|{indicator}|4|Median|{year}|{year}.5|{sex}|{Sexes[sex - 1]}|{age}|{value}\r\n");
                }
            }
        }

        return text.ToString();
    }

    public static double Value(int indicator, int year, int age, int sex)
    {
        static double Hazard(int age) => 0.0004 + 0.00003 * Math.Exp(0.093 * age);
        var alive = Enumerable.Range(0, age).Aggregate(1.0, (left, younger) => left * (1 - Hazard(younger)));
        var people =
            (sex == 3 ? 1 : sex == 1 ? 0.49 : 0.51) * 60_000 * alive * (1 + 0.004 * (year - 2019) + 0.001 * Math.Min(age, 40));
        return Math.Round(
            indicator switch
            {
                47 => people,
                69 => people * Hazard(age),
                68 => (125 + year - 2021) * Math.Exp(-Math.Pow((age - 30) / 9.0, 2)),
                _ => 3.5,
            },
            4);
    }

    /// <summary>Writes the four files for the data year 2021, each through a change.</summary>
    public static string Write(ScratchFolder folder, int location = Location, Func<int, string, string>? change = null)
    {
        foreach (var (indicator, name) in new[] { (47, "pop"), (68, "fert"), (69, "deaths"), (22, "infmort") })
        {
            var text = Table(indicator, indicator == 22 ? 2021 : 2019, 2021, location);
            folder.Write($"un/un_xx_{name}.csv", change?.Invoke(indicator, text) ?? text);
        }

        return folder.PathOf("un");
    }
}
