using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>What a user can turn: a parameter, or one number of a schedule, such as <c>bands.higher.rate</c>.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Number">The number, if the parameter is a schedule.</param>
internal sealed record Dial(ParameterDefinition Parameter, ParameterElement? Number)
{
    public string Name => Number?.Name ?? Parameter.Name;

    public ParameterType Type => Number?.Type ?? Parameter.Type;

    /// <exception cref="InputException">The law has no such thing in the year.</exception>
    public static Dial Find(Legislation law, string name, int year)
    {
        var parameter = law.ScheduleOf(name) ?? law.Parameter(name);
        if (!parameter.IsSchedule)
        {
            return new(parameter, null);
        }

        ParameterElement[] numbers =
            [.. law.For(year).Elements.Where(element => element.Parameter == parameter).DistinctBy(element => element.Name)];
        return new(parameter, Array.Find(numbers, number => number.Name == name) ?? throw new InputException(
            $"{parameter} is a schedule, so name one of its numbers, not {Quoting.Quote(name)}. "
            + (numbers.Length == 0
                ? "It has no bands."
                : $"They are {string.Join(", ", numbers.Select(number => number.Name))}.")));
    }

    /// <summary>A scalar, or lists in the order of the labels' choices. It is null for a choice that lacks the band.</summary>
    public ParameterValue ValueIn(Legislation law, int year) => law.ValueOf(Parameter, year) is var whole && Number is null
        ? whole
        : ParameterValues.Map(whole, (schedule, _) => NumberIn(schedule));

    /// <summary>A reform that also sets it from a year.</summary>
    public IReadOnlyList<Adjustment> Set(Legislation law, IReadOnlyList<Adjustment> reform, int year, ParameterValue value)
    {
        if (Number is null)
        {
            return law.Edit(reform, Parameter, year, value);
        }

        var last = reform.Count > 0 ? reform[^1] : Adjustment.Empty;
        var edited = law.PartOf(Parameter).Schema.VariesByYear(Parameter)
            ? ReformEdits.WithYear(last, Name, year, value)
            : last.WithJson(Name, value.ToJson());
        return [.. reform.SkipLast(1), edited];
    }

    /// <summary>A goal that keeps within its literal bounds.</summary>
    public Goal Bound(Goal goal)
    {
        var range = Number is null ? null : Parameter["validators"]?[Name[(Name.LastIndexOf('.') + 1)..]]?["range"];
        return goal.Within(Parameter) is var within && range is null ? within : within with
        {
            Min = range!["min"] is { Kind: JsonKind.Number } min ? min.Number : within.Min,
            Max = range["max"] is { Kind: JsonKind.Number } max ? max.Number : within.Max,
        };
    }

    public override string ToString() => Name;

    private ParameterValue NumberIn(ParameterValue schedule) =>
        !schedule.IsNull && schedule.ToBands() is var bands && bands.Any(band => band.Name == Number!.Band)
            ? Number!.ReadFrom(bands)
            : default(ParameterValue);
}
