using System.Globalization;

namespace OgGen.Analysis;

/// <summary>A parameter's values in a year, which are a scalar or nested lists, and how people read them.</summary>
internal static class ParameterValues
{
    public static ParameterValue[] ByYear(ParameterSet set, ParameterDefinition parameter, YearRange years)
    {
        var values = new ParameterValue[years.Count];
        if (!set.Schema.VariesByYear(parameter))
        {
            Array.Fill(values, Whole(set, parameter));
            return values;
        }

        var label = set.Schema.YearLabel()!.Name;
        var depth = parameter.Labels.TakeWhile(other => other.Name != label).Count();
        var shown = set.WithState(label, Enumerable.Range(years.First, years.Count).Select(year => (ParameterValue)year));
        var array = TryArray(shown, parameter);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = array is { } all ? Slice(all, depth, i) : Listed(set.WithState(label, years.First + i), parameter);
        }

        return values;
    }

    /// <summary>The scalars of a value, the last axis fastest.</summary>
    public static IEnumerable<ParameterValue> Cells(ParameterValue value) =>
        value.IsList ? Enumerable.Range(0, value.Count).SelectMany(i => Cells(value[i])) : [value];

    /// <summary>
    /// A value of the same shape, with each scalar made from itself and its position among <see cref="Cells"/>.
    /// </summary>
    public static ParameterValue Map(ParameterValue value, Func<ParameterValue, int, ParameterValue> change)
    {
        var position = 0;
        return Mapped(value);

        ParameterValue Mapped(ParameterValue part) => part.IsList
            ? ParameterValue.List([.. Enumerable.Range(0, part.Count).Select(i => Mapped(part[i]))])
            : change(part, position++);
    }

    /// <summary>
    /// The choices of each cell, such as <c>single</c> or <c>city,large</c>; none for a parameter without labels.
    /// </summary>
    public static string[] Choices(ParameterSchema schema, ParameterDefinition parameter) =>
        schema.OtherLabels(parameter) is [_, ..] labels && labels.All(label => label.Grid is not null)
            ? [.. labels.Skip(1).Aggregate(Texts(labels[0]), (all, label) => all.SelectMany(_ => Texts(label), Joined))]
            : [];

    public static string Text(ParameterValue value) =>
        value.IsList ? Cells(value).Select(Text).ToArray() is var cells && cells.Distinct().Count() == 1
            ? cells[0]
            : string.Join(" / ", cells)
        : value.Type >= ParameterType.RateSchedule && value.ToBands() is [_, ..] bands
            ? string.Join(", ", bands.Select(band => $"{band.Name} {Text(band.Value)} from {Text(band.From)}"))
        : value.Type != ParameterType.Real ? value.ToString()
        : value.ToDouble() >= SchemaYears.NoLimit ? "no limit"
        : Math.Abs(value.ToDouble()) is >= 1000 and < 1e15
            ? value.ToDouble().ToString("#,0.##########", CultureInfo.InvariantCulture)
        : value.ToString();

    private static string Joined(string first, string second) => $"{first},{second}";

    private static IEnumerable<string> Texts(ParameterLabel label) =>
        label.Grid!.Select(choice => choice.Type == ParameterType.Text ? choice.ToText() : choice.ToString());

    private static ParameterValue Slice(ParameterValue array, int depth, int position) => depth == 0
        ? array[position]
        : ParameterValue.List([.. Enumerable.Range(0, array.Count).Select(i => Slice(array[i], depth - 1, position))]);

    private static ParameterValue Whole(ParameterSet set, ParameterDefinition parameter) =>
        TryArray(set, parameter) ?? Listed(set, parameter);

    private static ParameterValue Listed(ParameterSet set, ParameterDefinition parameter) =>
        ParameterValue.List(set.Entries(parameter.Name).Select(entry => entry.Value));

    private static ParameterValue? TryArray(ParameterSet set, ParameterDefinition parameter)
    {
        try
        {
            return set.ToArray(parameter.Name);
        }
        catch (InputException)
        {
            // A schema need not give a value for every choice.
            return default(ParameterValue?);
        }
    }
}
