namespace OgGen.Web.Api;

/// <summary>What can be set one by one in a parameter: each choice of its labels, and each number of a schedule.</summary>
internal sealed class ParameterFields(Model model, ParameterSchema schema, ParameterDefinition parameter)
{
    private readonly string[] choices = ParameterValues.Choices(schema, parameter);

    /// <summary>The labels besides the year, if their choices can be listed.</summary>
    public ParameterLabel[] Labels => choices.Length > 0 ? schema.OtherLabels(parameter) : [];

    /// <summary>Takes the parameter's values on both sides, by year.</summary>
    public IEnumerable<JsonObject> Of(IReadOnlyList<ParameterValue> baseline, IReadOnlyList<ParameterValue> reform)
    {
        var titles = model.ChoiceTitles(schema, parameter);
        var unit = Units.Of(parameter, baseline.SelectMany(ParameterValues.Cells));
        var paths = Labels.Aggregate(
            (IEnumerable<int[]>)[[]],
            (all, label) => all.SelectMany(_ => label.Grid!.Index(), int[] (path, one) => [.. path, one.Index]));
        foreach (var (i, path) in paths.Index())
        {
            var (before, after) = (Cells(baseline, path), Cells(reform, path));
            var title = path.Length > 0 ? Words(titles[i]) : "";
            Field[] fields = parameter.IsSchedule
                ? [.. Bands(title, before, after)]
                : [new(parameter.Name, title, unit, parameter["validators"], before, after)];
            foreach (var field in fields)
            {
                yield return new()
                {
                    ["key"] = field.Key,
                    ["labels"] = new JsonObject(
                        Labels.Zip(path, (label, at) => KeyValuePair.Create(label.Name, Answers.Of(label.Grid![at])))),
                    ["column"] = choices.ElementAtOrDefault(i),
                    ["title"] = field.Title,
                    ["unit"] = field.Unit,
                    ["min"] = Units.Bound(field.Validators, "min"),
                    ["max"] = Units.Bound(field.Validators, "max"),
                    ["options"] =
                        field.Validators?["choice"]?["choices"] is { } options ? JsonNode.Parse(options.ToJson()) : null,
                    ["baseline"] = Answers.List(field.Baseline, Answers.Of),
                    ["reform"] = Answers.List(field.Reform, Answers.Of),
                };
            }
        }
    }

    private static string Words(string name) => Vocabulary.Capitalized(name.Replace('_', ' '));

    // A schema need not give a value for every choice.
    private ParameterValue[] Cells(IReadOnlyList<ParameterValue> byYear, int[] path) =>
    [
        .. byYear.Select(value => Labels.Zip(path)
            .Aggregate(
                value, (part, step) => part.Count == step.First.Grid!.Count ? part[step.Second] : default(ParameterValue))),
    ];

    private IEnumerable<Field> Bands(string choice, ParameterValue[] before, ParameterValue[] after)
    {
        static IEnumerable<ScheduleBand> In(ParameterValue schedule) =>
            schedule.IsNull || schedule.IsList ? [] : schedule.ToBands();
        static ParameterValue[] Numbers(ParameterValue[] byYear, string band, string part) => Array.ConvertAll(
            byYear,
            schedule => In(schedule).Where(one => one.Name == band)
                .Select(one => (ParameterValue)(part == "from" ? one.From : one.Value)).FirstOrDefault());

        return
            from band in before.Concat(after).SelectMany(In).Select(one => one.Name).Distinct()
            from part in new[] { parameter.Type == ParameterType.RateSchedule ? "rate" : "amount", "from" }
            let numbers = Numbers(before, band, part)
            select new Field(
                $"{parameter.Name}.{band}.{part}",
                Words($"{choice}{(choice.Length > 0 ? ", " : "")}{band} {(part == "from" ? "threshold" : part)}"),
                Units.OfBand(parameter, part == "from", numbers),
                parameter["validators"]?[part],
                numbers,
                Numbers(after, band, part));
    }

    private sealed record Field(
        string Key, string Title, string Unit, JsonItem? Validators, ParameterValue[] Baseline, ParameterValue[] Reform);
}
