using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

// Values under their years or dates, such as {"2026": 100, "2026-10-01": 120}.
internal sealed partial class ValueReader
{
    /// <summary>The label to extend, without which values cannot be given by period.</summary>
    public ParameterLabel? Axis { get; init; }

    /// <summary>The labels that the parameter uses. Under a period, a list may give a value for each of their choices.</summary>
    public ParameterLabel[] UsedLabels { get; init; } = [];

    /// <summary>Whether an object has years or dates for its keys.</summary>
    public static bool IsByPeriod(JsonItem item) => item.Members.Count > 0 && item.Members[0].Name is [>= '0' and <= '9', ..];

    /// <summary>Puts the year of a date into a key.</summary>
    /// <returns>The day, or 0 if the year starts on it.</returns>
    private int ReadDate(ParameterValue raw, JsonPlace place, ParameterValue[] key)
    {
        var date = Scalars.As(ParameterType.Date, raw);
        if (Axis is not { Starts: { } starts, Points: { } years })
        {
            faults.Add(FaultKind.BadDate, parameter, place, YearStart.Missing);
            return 0;
        }

        ParameterValue year = date.IsNull ? default(ParameterValue) : (long)starts.YearOf((int)date.Number);
        var problem = !key[Axis.Index].IsNull ? $"A value has a date or a {Axis}, not both."
            : date.IsNull ? $"The date must be a day of the calendar, written \"YYYY-MM-DD\"{(raw.IsNull ? "" : $", not {raw}")}."
            : years.IndexOf(year) < 0 ? $"The date must be {starts.Allowed(years)}, not {date.ToBareString()}."
            : null;
        if (problem is not null)
        {
            faults.Add(FaultKind.BadDate, parameter, place, problem);
            return 0;
        }

        key[Axis.Index] = year;
        return date.Number == starts.FirstDayOf((int)year.Number) ? 0 : (int)date.Number;
    }

    /// <summary>Reads a value, or one for each period.</summary>
    private void ReadInto(List<ValueObject> values, JsonItem item, ParameterValue[] key, int day, bool isFilled)
    {
        if (Axis is null || !key[Axis.Index].IsNull || !IsByPeriod(item))
        {
            AddOne(values, item, key, day, isFilled);
            return;
        }

        foreach (var member in item.Members)
        {
            var (own, before) = ((ParameterValue[])key.Clone(), faults.Errors.Count);
            var isDate = Axis.Type == ParameterType.Whole && member.Name.Count(c => c is '-' or '/' or '.') > 1;
            var ownDay = isDate ? ReadDate(member.Name, member.Place, own) : 0;
            own[Axis.Index] = isDate ? own[Axis.Index] : ReadLabel(Axis, member.Name, member.Place);
            if (faults.Errors.Count == before)
            {
                AddRow(values, member.Value, own, ownDay, isFilled);
            }
        }
    }

    private static int DepthOf(JsonItem item) =>
        item.Kind != JsonKind.List ? 0 : item.PackedNumbers is not null || item.Items.Count == 0 ? 1 : 1 + DepthOf(item.Items[0]);

    private void AddRow(List<ValueObject> values, JsonItem item, ParameterValue[] key, int day, bool isFilled)
    {
        var isRow = DepthOf(item) > (type >= ParameterType.RateSchedule ? 1 : dimensions);
        if (!isRow || Array.Find(UsedLabels, label => key[label.Index].IsNull) is not { Points: { } choices } next)
        {
            AddOne(values, item, key, day, isFilled);
        }
        else if ((item.PackedNumbers?.Length ?? item.Items.Count) != choices.Length)
        {
            var message = $"A list must have a value for each {next}, in the order {ParameterValue.List(choices.Take(20))}, "
                + $"but this is {item}.";
            faults.Add(FaultKind.BadValue, parameter, item.Place, message, ValueObject.Describe(labels, key));
        }
        else
        {
            for (var i = 0; i < choices.Length; i++)
            {
                var own = (ParameterValue[])key.Clone();
                own[next.Index] = choices[i];
                AddRow(values, item.Items[i], own, day, isFilled);
            }
        }
    }

    private void AddOne(List<ValueObject> values, JsonItem item, ParameterValue[] key, int day, bool isFilled)
    {
        if (day != 0 && item.Kind == JsonKind.Null)
        {
            var date = Quoting.Quote(YearStart.AsDate(day).ToBareString());
            faults.Add(FaultKind.BadDate, parameter, item.Place, $"Only a year's value can be null. Give {date} a value.");
        }
        else if (Read(item, key, isFilled && day == 0) is { } value)
        {
            values.Add(day == 0 ? value : value.On(day));
        }
    }
}
