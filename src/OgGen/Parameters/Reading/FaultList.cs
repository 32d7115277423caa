using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>The kinds of fault that the build tells apart, each with a diagnostic of its own.</summary>
internal enum FaultKind
{
    Malformed,
    UnknownKey,
    UnknownType,
    BadValue,
    Breach,
    UnknownParameter,
    DeclaredTwice,
    BadSchedule,
    BadIndexing,
    BadDate,
}

/// <summary>Gathers faults, so that a user hears of all of them at once.</summary>
internal sealed class FaultList
{
    public List<ParameterFault> Errors { get; } = [];

    public List<ParameterFault> Warnings { get; } = [];

    /// <summary>Parameters that are declared but too broken to read. A validator that names one is not itself at fault.</summary>
    public ICollection<string> Unreadable { get; set; } = Array.Empty<string>();

    public void Add(FaultKind kind, string? parameter, JsonPlace place, string message, string labels = "") =>
        Errors.Add(new(parameter, place, message) { Kind = kind, Labels = labels });

    /// <summary>Whether the item is an object. If so, any key of it that is not among the known ones is a fault.</summary>
    public bool ExpectObject(string? parameter, JsonItem item, string what, IReadOnlyCollection<string>? known = null)
    {
        if (item.Kind != JsonKind.Map)
        {
            Add(FaultKind.Malformed, parameter, item.Place, $"Expected an object in braces for {what}, but found {item}.");
            return false;
        }

        foreach (var member in known is null ? [] : item.Members)
        {
            if (!known!.Contains(member.Name))
            {
                var hint = NearestName.Suggest(member.Name, known!) is { Length: > 0 } nearest
                    ? nearest
                    : $" The keys are {string.Join(", ", known!)}.";
                Add(FaultKind.UnknownKey, parameter, member.Place, $"{Quoting.Quote(member.Name)} is not a key of {what}.{hint}");
            }
        }

        return true;
    }

    /// <summary>A member that must be there.</summary>
    public JsonItem? Require(string? parameter, JsonItem owner, string key, string what)
    {
        if (owner[key] is null)
        {
            Add(FaultKind.Malformed, parameter, owner.Place, $"\"{key}\" is missing from {what}.");
        }

        return owner[key];
    }

    /// <summary>The value of an optional member, or null if it is absent or of another type.</summary>
    public ParameterValue Optional(string? parameter, JsonItem owner, string key, ParameterType type)
    {
        var item = owner[key];
        var value = item is null ? default : Scalars.As(type, Scalars.Raw(item));
        if (item is not null && value.IsNull)
        {
            Add(FaultKind.Malformed, parameter, item.Place, $"\"{key}\" must be {Scalars.Describe(type)}, not {item}.");
        }

        return value;
    }

    /// <summary>The position among the options of an optional member's text, or -1.</summary>
    public int OneOf(FaultKind kind, string? parameter, JsonItem? item, string what, params string[] options)
    {
        var position = Array.IndexOf(options, item?.Text);
        if (item is not null && position < 0)
        {
            Add(
                kind,
                parameter,
                item.Place,
                $"{item} is not {what}. Use one of {string.Join(", ", options)}.{NearestName.Suggest(item.Text ?? "", options)}");
        }

        return position;
    }
}
