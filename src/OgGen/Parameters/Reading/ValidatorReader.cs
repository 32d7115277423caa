using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Reads a parameter's <c>validators</c>, once all the parameters that they may name are known.</summary>
internal sealed class ValidatorReader(ParameterSchema schema, ParameterDefinition owner, FaultList faults)
{
    private static readonly string[] Kinds = ["range", "date_range", "choice", "when"];
    private static readonly string[] RangeKeys = ["min", "max", "step", "level"];
    private static readonly string[] Levels = ["error", "warn"];

    // In the order of the sign that each asks of a comparison.
    private static readonly string[] Tests = ["less_than", "equal_to", "greater_than"];

    // The validators of a schedule are those of its numbers.
    private readonly ParameterType type = owner.IsSchedule ? ParameterType.Real : owner.Type;

    public Validator[] ReadAll(JsonItem? validators)
    {
        if (!owner.IsSchedule)
        {
            return Read(validators);
        }

        string[] keys = [Band.ThresholdKey, Band.ValueKey(owner.Type)];
        var isRead = validators is not null && faults.ExpectObject(owner.Name, validators, "a schedule's \"validators\"", keys);
        return
        [
            new OrderValidator(),
            .. keys.Select(key => new BandValidator(key, Read(isRead ? validators![key] : null)))
                .Where(part => part.Rules.Length > 0),
        ];
    }

    private Validator[] Read(JsonItem? validators, bool inBranch = false)
    {
        if (validators is null || !faults.ExpectObject(owner.Name, validators, "\"validators\"", Kinds))
        {
            return [];
        }

        var read = new List<Validator>();
        foreach (var member in validators.Members)
        {
            Validator? validator = member.Name switch
            {
                "range" or "date_range" => ReadRange(member.Value, inBranch),
                "choice" => ReadChoice(member.Value),
                "when" => ReadWhen(member.Value),
                _ => null,
            };
            if (validator is not null)
            {
                read.Add(validator);
            }
        }

        return [.. read];
    }

    private bool Warns(JsonItem item) => faults.OneOf(FaultKind.Malformed, owner.Name, item["level"], "a level", Levels) == 1;

    private RangeValidator? ReadRange(JsonItem item, bool inBranch) =>
        faults.ExpectObject(owner.Name, item, "a range", RangeKeys)
            ? new(ReadBound(item["min"], inBranch), ReadBound(item["max"], inBranch), Warns(item))
            : null;

    private Bound? ReadBound(JsonItem? item, bool inBranch)
    {
        if (item is null || item.Kind == JsonKind.Null)
        {
            return null;
        }

        if (item.Text == "default")
        {
            return owner.IsSchedule
                ? Refuse<Bound>(item, "A bound in a schedule cannot be \"default\", as a reform may add a band.")
                : new(default, owner, IsDefault: true);
        }

        if (item.Text is { } name && schema.Find(name) is { } named)
        {
            return !ParameterValue.CanCompare(type, named.Type) ? Refuse<Bound>(
                item, $"The bound {item} is of a type that cannot be compared with this one.")
                : inBranch && named.Dimensions > 0
                    ? Refuse<Bound>(item, $"A bound inside \"when\" cannot name {item}, which has dimensions.")
                : new(default, named, IsDefault: false);
        }

        var literal = Literal(type, item);
        return ParameterValue.CanCompare(type, literal.Kind) ? new(literal, null, IsDefault: false)
            : item.Text is not null ? Unknown<Bound>(item, "The bound")
            : Refuse<Bound>(
                item, $"A bound must be {Scalars.Describe(type)}, the name of a parameter or \"default\", not {item}.");
    }

    private ChoiceValidator? ReadChoice(JsonItem item)
    {
        if (!faults.ExpectObject(owner.Name, item, "a choice", ["choices", "level"])
            || faults.Require(owner.Name, item, "choices", "the choice") is not { } choices)
        {
            return null;
        }

        return choices.Kind == JsonKind.List
            ? new([.. choices.Items.Select(choice => Literal(type, choice))], Warns(item))
            : Refuse<ChoiceValidator>(choices, $"\"choices\" must be a list, not {choices}.");
    }

    private WhenValidator? ReadWhen(JsonItem item)
    {
        if (!faults.ExpectObject(owner.Name, item, "\"when\"", ["param", "is", "then", "otherwise", "level"]))
        {
            return null;
        }

        var (name, test) =
            (faults.Require(owner.Name, item, "param", "\"when\""), faults.Require(owner.Name, item, "is", "\"when\""));
        var (then, otherwise, warns) = (Read(item["then"], inBranch: true), Read(item["otherwise"], inBranch: true), Warns(item));
        if (name is null || test is null)
        {
            return null;
        }

        if (name.Text is null || schema.Find(name.Text) is not { } named)
        {
            return Unknown<WhenValidator>(name, "The condition's");
        }

        var sign = test.Kind != JsonKind.Map ? 0 : test.Members is [var only] ? Array.IndexOf(Tests, only.Name) - 1 : -2;
        var literal = sign < -1 ? default : Literal(named.Type, test.Kind == JsonKind.Map ? test.Members[0].Value : test);
        return literal.IsNull || named.IsSchedule || (sign != 0 && !ParameterValue.CanCompare(named.Type, literal.Kind))
            ? Refuse<WhenValidator>(
                test, $"\"is\" must be a value of {name}, bare or under exactly one of {string.Join(", ", Tests)}.")
            : new(named, sign, literal, then, otherwise, warns);
    }

    private static ParameterValue Literal(ParameterType type, JsonItem item) =>
        type == ParameterType.Date ? Scalars.As(type, Scalars.Raw(item)) : Scalars.Raw(item);

    private T? Unknown<T>(JsonItem item, string what)
        where T : class
    {
        if (!faults.Unreadable.Contains(item.Text ?? ""))
        {
            var hint = NearestName.Suggest(item.Text ?? "", schema.Definitions.Select(definition => definition.Name));
            faults.Add(
                FaultKind.UnknownParameter, owner.Name, item.Place, $"{what} {item} is not the name of a parameter.{hint}");
        }

        return null;
    }

    private T? Refuse<T>(JsonItem item, string message)
        where T : class
    {
        faults.Add(FaultKind.Malformed, owner.Name, item.Place, message);
        return null;
    }
}
