using System.ComponentModel;

namespace OgGen;

/// <summary>
/// Makes a partial class the column storage for one kind of thing that law is about, such as people or households, and
/// generates its row type. <see cref="MemberOfAttribute"/> says how the kinds belong together.
/// </summary>
/// <param name="path">The end of the path of its file of variables, among the project's additional files.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EntityAttribute(string path) : Attribute
{
    /// <summary>The end of the path of the variables file.</summary>
    public string Path { get; } = path;

    /// <summary>The name of the generated row class. By default it is the class's name followed by <c>Row</c>.</summary>
    public string? Row { get; set; }

    /// <summary>The column of data files that tells its records apart. For a row <c>TaxUnit</c>, <c>tax_unit_id</c>.</summary>
    public string? Key { get; set; }

    /// <summary>Whether keys start again in each outermost group, as when a survey numbers the people of a household.</summary>
    public bool IsKeyLocal { get; set; }
}

/// <summary>Says that each record of an entity belongs to exactly one record of another.</summary>
/// <param name="group">The class of the group.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class MemberOfAttribute(Type group) : Attribute
{
    /// <summary>The class of the group.</summary>
    public Type Group { get; } = group;

    /// <summary>The column of the members' data file that holds the group's key. By default it has the key's name.</summary>
    public string? Column { get; set; }

    /// <summary>An enum of the parts that members play in the group. Its values must be consecutive.</summary>
    public Type? Roles { get; set; }

    /// <summary>The column of the members' data file that holds the role. In a <c>Family</c>, <c>family_role</c>.</summary>
    public string? RoleColumn { get; set; }
}

/// <summary>Marks the generated row class of an entity, so that calc functions in any project can be bound to it.</summary>
/// <param name="records">The class that stores such rows.</param>
/// <param name="outermost">The row class of the outermost group.</param>
/// <param name="index">The entity's position in its <see cref="EntitySchema"/>.</param>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EntityRowAttribute(Type records, Type outermost, int index) : Attribute
{
    /// <summary>The class that stores such rows.</summary>
    public Type Records { get; } = records;

    /// <summary>The row class of the outermost group.</summary>
    public Type Outermost { get; } = outermost;

    /// <summary>The entity's position in its <see cref="EntitySchema"/>.</summary>
    public int Index { get; } = index;
}

/// <summary>Marks the member of a generated row class that gives a group, a role or a list of members.</summary>
/// <param name="offset">Where the row's entry in a shape has it; or has the list of the first role.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LinkAttribute(int offset) : Attribute
{
    /// <summary>Where the row's entry in a shape has it; or has the list of the first role.</summary>
    public int Offset { get; } = offset;
}
