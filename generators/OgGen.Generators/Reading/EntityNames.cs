using System.Text;
using OgGen.Generators.Model;
using OgGen.Text;

namespace OgGen.Generators.Reading;

/// <summary>The names that entities, keys, roles and variables have taken: in files, and in one entity's C#.</summary>
internal sealed class EntityNames
{
    private static readonly string[] MembersOfEveryEntity =
        ["Arrange", "CloneAll", "Entities", "Entity", "Grouping", "SetOf", "Sets"];

    private readonly Dictionary<string, string> inFiles = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(int Entity, string Member), string> inCode = [];

    /// <summary>What files call a type or a role: <c>TaxUnit</c> gives <c>tax_unit</c>.</summary>
    public static string InFiles(string name)
    {
        var words = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            words.Append(startsWord ? "_" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }

    /// <returns>What is wrong, if something else has the name.</returns>
    public string? TakeInFiles(string name, string owner)
    {
        if (inFiles.TryGetValue(name, out var first) && first != owner)
        {
            return $"In files, {Quoting.Quote(name)} would be both {first} and {owner}. Rename one.";
        }

        inFiles[name] = owner;
        return null;
    }

    /// <returns>What is wrong, if another member of the entity's row or class has the name.</returns>
    public string? TakeInCode(int entity, string member, string owner)
    {
        var first = MembersOfEveryEntity.Contains(member) ? "a member of every entity"
            : inCode.TryGetValue((entity, member), out var known) ? known
            : null;
        inCode[(entity, member)] = first ?? owner;
        return first is null ? null : $"In C#, '{member}' would be both {first} and {owner}. Rename one.";
    }

    public string? Take(int entity, string row, VariableModel variable) =>
        TakeInCode(entity, variable.Member.TrimStart('@'), $"the variable {Quoting.Quote(variable.Name)}")
            ?? TakeInFiles(variable.Name, $"a variable of '{row}'");
}
