using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Reads the declaration of a label and works out its grid.</summary>
internal sealed class LabelReader(JsonMember declared, FaultList faults)
{
    // Further out, doubles would miss points of an integer range.
    private const double LargestWholePoint = 1e15;

    private readonly string what = $"the label {Quoting.Quote(declared.Name)}";

    public ParameterLabel? Read(int index)
    {
        var item = declared.Value;
        if (declared.Name is "value" or "_auto")
        {
            Refuse(declared.Place, "A label cannot have this name, which means something else in a value object.");
        }

        string[] keys = ["type", "validators", "number_dims", "member", "members", "first_code", "starts"];
        if (!faults.ExpectObject(null, item, what, keys))
        {
            return null;
        }

        var type = (ParameterType)(faults.OneOf(
            FaultKind.UnknownType, null, faults.Require(null, item, "type", what), "a type", Scalars.TypeNames)
            + 1);
        if (type == 0)
        {
            return null;
        }

        var grid = item["validators"] is { } validators ? ReadGrid(type, validators) : null;
        var isChoice = grid is not null && item["validators"]!["choice"] is not null;
        CheckEnumKeys(item, isChoice ? grid!.Length : 0);
        return new(index, declared.Name, type, grid, isChoice) { Starts = item["starts"] is { } day ? ReadStart(day) : null };
    }

    // The year is any that has no 29 February.
    private YearStart? ReadStart(JsonItem written)
    {
        if (Scalars.As(ParameterType.Date, "2001-" + written.Text) is { IsNull: false } date)
        {
            return new(date.ToDay().Month, date.ToDay().Day);
        }

        var message = $"\"starts\" must be a day that every year has, written \"MM-DD\", not {written}.";
        faults.Add(FaultKind.BadDate, null, written.Place, $"In {what}: {message}");
        return null;
    }

    private LabelGrid? ReadGrid(ParameterType type, JsonItem validators)
    {
        if (!faults.ExpectObject(null, validators, $"the validators of {what}", ["range", "date_range", "choice"]))
        {
            return null;
        }

        return validators.Members switch
        {
            [{ Name: "choice" } choice] => ReadChoices(type, choice.Value),
            [{ Name: "range" or "date_range" } range] => ReadRange(type, range),
            [_, var second, ..] => Refuse(second.Place, "A label has at most one validator, which gives its grid."),
            _ => null,
        };
    }

    private LabelGrid? ReadChoices(ParameterType type, JsonItem choice)
    {
        if (!faults.ExpectObject(null, choice, "a choice", ["choices", "level"])
            || faults.Require(null, choice, "choices", what) is not { } listed)
        {
            return null;
        }

        if (listed.Items.Count == 0)
        {
            return Refuse(listed.Place, "\"choices\" must be a list of at least one value.");
        }

        var (points, seen) = (new List<ParameterValue>(), new HashSet<ParameterValue>());
        foreach (var item in listed.Items)
        {
            if (Point(type, item) is { IsNull: false } point && seen.Add(point))
            {
                points.Add(point);
            }
        }

        return new([.. points]);
    }

    private LabelGrid? ReadRange(ParameterType type, JsonMember validator)
    {
        var range = validator.Value;
        if (type is ParameterType.Text or ParameterType.Boolean || (validator.Name == "date_range" && type != ParameterType.Date))
        {
            return Refuse(validator.Place, $"A label of this type cannot have a {validator.Name}. Use a choice.");
        }

        if (!faults.ExpectObject(null, range, "a range", ["min", "max", "step", "level"]))
        {
            return null;
        }

        var first = Point(type, faults.Require(null, range, "min", $"the range of {what}"));
        var last = Point(type, faults.Require(null, range, "max", $"the range of {what}"));
        var (step, months) = range["step"] is not { } written ? (1, 0)
            : type == ParameterType.Date ? DateStep(written)
            : (Point(type, written).Number, 0);
        if (first.IsNull || last.IsNull)
        {
            return null;
        }

        if (step < 0 || months < 0 || step + months == 0 || last.Number < first.Number)
        {
            return Refuse(range.Place, "A label's range must go up from min to max, by a step above zero.");
        }

        var count = months > 0 ? 0 : LabelGrid.CountPoints(first.Number, last.Number, step);
        var isTooFar = type == ParameterType.Whole && Math.Max(-first.Number, last.Number) > LargestWholePoint;
        return months > 0 ? Monthly(first, last, months, step)
            : count <= int.MaxValue && !isTooFar ? new(first, step, (int)count)
            : Refuse(range.Place, "A label's range is limited to 2,147,483,647 points, and its integers to 1e15.");
    }

    private (double Days, double Months) DateStep(JsonItem step)
    {
        if (!faults.ExpectObject(null, step, "the step of a range of dates", ["days", "weeks", "months"]))
        {
            return (1, 0);
        }

        double Count(string unit) => faults.Optional(null, step, unit, ParameterType.Whole).Number;
        return (Count("days") + (7 * Count("weeks")), Count("months"));
    }

    // Each point comes from the one before, so a day that a short month cut back stays cut back.
    private static LabelGrid Monthly(ParameterValue first, ParameterValue last, double months, double days)
    {
        var points = new List<ParameterValue>();
        for (var point = first; point.Number <= last.Number;)
        {
            points.Add(point);
            var day = point.ToDay();
            var monthsLeft = ((DateTime.MaxValue.Year - day.Year) * 12) + 12 - day.Month;
            var next = months > monthsLeft ? double.MaxValue : ParameterValue.FromDay(day.AddMonths((int)months)).Number + days;
            point = new(ParameterType.Date, next);
        }

        return new([.. points]);
    }

    private ParameterValue Point(ParameterType type, JsonItem? item)
    {
        var point = item is null ? default : Scalars.AsLabelType(type, Scalars.Raw(item));
        if (item is not null && point.IsNull)
        {
            Refuse(item.Place, $"Expected {Scalars.Describe(type)}, but found {item}.");
        }

        return point;
    }

    private void CheckEnumKeys(JsonItem item, int choices)
    {
        faults.Optional(null, item, "member", ParameterType.Text);
        if (Math.Abs(faults.Optional(null, item, "first_code", ParameterType.Whole).Number) + choices > int.MaxValue)
        {
            Refuse(item["first_code"]!.Place, "\"first_code\" must leave every code within 32 bits.");
        }

        if (item["members"] is { } members
            && (members.Kind != JsonKind.List || members.Items.Count != choices || members.Items.Any(name => name.Text is null)))
        {
            Refuse(members.Place, "\"members\" must be a list with a C# name for each choice.");
        }
    }

    private LabelGrid? Refuse(JsonPlace place, string message)
    {
        faults.Add(FaultKind.Malformed, null, place, $"In {what}: {message}");
        return null;
    }
}
