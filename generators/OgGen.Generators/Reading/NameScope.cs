using OgGen.Generators.Emitting;

namespace OgGen.Generators.Reading;

/// <summary>The names within one generated type.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    private static readonly string[] OfEveryType =
        [
            "Equals", "GetHashCode", "ToString", "GetType", "MemberwiseClone", "ReferenceEquals", "Finalize", "Item", "get_Item",
            "set_Item",
        ];

    private readonly HashSet<string> reserved = [.. OfEveryType, .. reserved];
    private readonly Dictionary<string, string> owners = [];

    /// <summary>The name, with <c>_</c> added if the generated code needs it for itself.</summary>
    public string Escape(string name) => reserved.Contains(name) ? Escape(name + "_") : name;

    /// <summary>Takes a name, or says who has it.</summary>
    public string? Claim(string name, string owner)
    {
        if (reserved.Contains(name) || owners.ContainsKey(name))
        {
            return owners.TryGetValue(name, out var first) ? first : "a member of the generated code";
        }

        owners.Add(name, owner);
        return null;
    }

    /// <summary>Takes a name, or if need be that name with a number.</summary>
    public string Unique(string name)
    {
        var free = Escape(name);
        for (var number = owners.Count; Claim(free, free) is not null; number++)
        {
            free = $"{name}_{CSharpText.Literal(number)}";
        }

        return free;
    }
}
