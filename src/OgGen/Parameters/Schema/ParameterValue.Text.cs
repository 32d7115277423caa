using System.Globalization;
using System.Text;
using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

// A value as text, for messages and for files.
public readonly partial struct ParameterValue
{
    private const int LongestShown = 100;

    /// <summary>The value as JSON that reads back exactly.</summary>
    public string ToJson() => AppendTo(new StringBuilder(), forPeople: false).ToString();

    /// <summary>
    /// The value for a message: like JSON, but with no <c>.0</c> on a round number, and cut short if it is long.
    /// A schedule is in words, and whole.
    /// </summary>
    public override string ToString() => Reference is Band[] bands
        ? bands.Length == 0 ? "no bands" : string.Join(", ", bands.Select(band => band.Describe()))
        : Quoting.OneLine(AppendTo(new StringBuilder(), forPeople: true).ToString(), LongestShown);

    /// <summary>A label's value, as it stands in <c>STD[year=2026, MARS=single]</c>.</summary>
    internal string ToBareString() =>
        Reference is string text ? Quoting.OneLine(text, LongestShown) : Kind == ParameterType.Date ? DayText() : ToString();

    internal StringBuilder AppendTo(StringBuilder json, bool forPeople)
    {
        if (IsList)
        {
            json.Append('[');
            for (var i = 0; i < Count && !(forPeople && json.Length > LongestShown); i++)
            {
                this[i].AppendTo(json.Append(i > 0 ? ", " : ""), forPeople);
            }

            return json.Append(']');
        }

        var type = Kind;
        return json.Append(type switch
        {
            ParameterType.Whole => Quoting.Number(ToInt64()),
            ParameterType.Real => RealText(forPeople),
            ParameterType.Boolean => Number != 0 ? "true" : "false",
            ParameterType.Text => JsonText.Quote(ToText()),
            ParameterType.Date => $"\"{DayText()}\"",
            _ when Reference is Band[] bands => JsonText.List(bands.Select(band => band.ToJson(type))),
            _ when Reference is BandEdit[] edits => JsonText.Map(edits.Select(edit => (edit.Name, edit.ToJson(type)))),
            _ => "null",
        });
    }

    private string DayText() => ToDay().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private string RealText(bool forPeople)
    {
        var text = Number.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e").Replace('E', 'e');
        return forPeople ? text
            : double.IsNaN(Number) || double.IsInfinity(Number) ? $"\"{text}\""
            : text.IndexOfAny(['.', 'e']) < 0 ? text + ".0" : text;
    }
}
