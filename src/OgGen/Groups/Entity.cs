using System.ComponentModel;
using System.Globalization;
using OgGen.Text;

namespace OgGen;

/// <summary>One kind of thing that law is about, such as a person or a household. Only generated code creates one.</summary>
/// <param name="name">What files and messages call one, such as <c>person</c>.</param>
/// <param name="pluralName">What they call several, such as <c>people</c>.</param>
/// <param name="schema">Its variables.</param>
/// <param name="key">The column of data files that tells its records apart.</param>
/// <param name="create">Makes its records, all zero.</param>
/// <param name="createRow">Makes a row.</param>
public sealed class Entity(
    string name,
    string pluralName,
    RecordSchema schema,
    string key,
    Func<EntityGrouping, EntitySet> create,
    Func<EntityRow> createRow)
{
    /// <summary>Its position in the <see cref="EntitySchema"/>. The outermost group's is zero.</summary>
    public int Index { get; internal set; }

    /// <summary>What files and messages call one, such as <c>person</c>.</summary>
    public string Name { get; } = name;

    /// <summary>What they call several, such as <c>people</c>.</summary>
    public string PluralName { get; } = pluralName;

    /// <summary>Its variables.</summary>
    public RecordSchema Schema { get; } = schema;

    /// <summary>The column of data files that tells its records apart.</summary>
    public string Key { get; } = key;

    /// <summary>Whether keys start again in each outermost group.</summary>
    public bool IsKeyLocal { get; init; }

    /// <summary>The groups that it is declared a member of.</summary>
    public IReadOnlyList<Membership> Memberships { get; internal set; } = [];

    /// <summary>Those groups, and all that hold them, outermost first.</summary>
    public IReadOnlyList<Entity> Groups { get; internal set; } = [];

    internal Func<EntityGrouping, EntitySet> Create { get; } = create;

    internal Func<EntityRow> CreateRow { get; } = createRow;

    /// <inheritdoc/>
    public override string ToString() => Name;
}

/// <summary>That each record of one entity belongs to a record of another. Only generated code creates one.</summary>
/// <param name="member">The members.</param>
/// <param name="group">Their groups.</param>
/// <param name="column">The column of the members' data file that holds the group's key.</param>
public sealed class Membership(Entity member, Entity group, string column)
{
    /// <summary>Its position in the <see cref="EntitySchema"/>.</summary>
    public int Index { get; internal set; }

    /// <summary>The members.</summary>
    public Entity Member { get; } = member;

    /// <summary>Their groups.</summary>
    public Entity Group { get; } = group;

    /// <summary>The column of the members' data file that holds the group's key.</summary>
    public string Column { get; } = column;

    /// <summary>The column of the members' data file that holds the role, if there are roles.</summary>
    public string? RoleColumn { get; init; }

    /// <summary>The roles' names in files, in the order of their values.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    /// <summary>The value of the first role.</summary>
    public int FirstRole { get; init; }

    /// <summary>Where an entry in a shape has a member's role, and a group's list for the first role.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int RoleOffset { get; init; }

    /// <summary>The value of a role that is given by its number, or by its name in any letter case; or null.</summary>
    internal int? FindRole(string text)
    {
        for (var i = 0; i < Roles.Count; i++)
        {
            if (Roles[i].Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return FirstRole + i;
            }
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var code))
        {
            return double.IsInteger(code) && code >= FirstRole && code < FirstRole + Roles.Count ? (int)code : null;
        }

        return Roles.Select(Letters).ToList().IndexOf(Letters(text)) is >= 0 and var found ? FirstRole + found : null;

        static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
    }

    internal string NoSuchRole(string text) => $"{Quoting.Quote(text)} is not a role in a {Group.Name}. Use "
        + $"{string.Join(", ", Roles.Select((role, i) => $"{role} ({Quoting.Number(FirstRole + i)})"))}.";
}
