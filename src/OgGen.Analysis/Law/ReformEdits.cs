using System.Globalization;
using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>Changes to a reform file that leave the rest of it as it is spelt.</summary>
public static class ReformEdits
{
    /// <summary>A copy that also gives a parameter a value, or a row of values, from a year.</summary>
    public static Adjustment WithValue(
        Adjustment file, ParameterSchema schema, ParameterDefinition parameter, int year, ParameterValue value)
    {
        var label = schema.VariesByYear(parameter) ? schema.YearLabel()!.Name : null;
        if (label is not null && schema.LabelToExtend is not null && file.Json[parameter.Name] is null or { Kind: JsonKind.Map })
        {
            return WithYear(file, parameter.Name, year, value);
        }

        // In a list, a later value object replaces an earlier one with the same labels.
        var labels = schema.OtherLabels(parameter);
        Add(value, 0, label is null ? [] : [(label, year)]);
        return file;

        void Add(ParameterValue part, int depth, (string, ParameterValue)[] key)
        {
            if (depth == labels.Length || labels[depth].Grid is not { } choices || part.Count != choices.Count)
            {
                file = file.With(parameter.Name, part, key);
                return;
            }

            for (var i = 0; i < choices.Count; i++)
            {
                Add(part[i], depth + 1, [.. key, (labels[depth].Name, choices[i])]);
            }
        }
    }

    /// <summary>A copy in which a key's object of years has this value for one of them.</summary>
    public static Adjustment WithYear(Adjustment file, string key, int year, ParameterValue value)
    {
        var name = year.ToString(CultureInfo.InvariantCulture);
        var others = (file.Json[key]?.Members ?? [])
            .Where(member => member.Name != name)
            .Select(member => (member.Name, member.Value.ToJson()));
        return file.WithJson(
            key, JsonText.Map(others.Append((name, value.ToJson())).OrderBy(member => member.Item1, StringComparer.Ordinal)));
    }
}
