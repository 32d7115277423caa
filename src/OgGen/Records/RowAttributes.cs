using System.ComponentModel;

namespace OgGen;

/// <summary>Marks a generated row struct, so that calc functions in any project can be bound to it.</summary>
/// <param name="records">The class that stores such rows.</param>
[AttributeUsage(AttributeTargets.Struct)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowAttribute(Type records) : Attribute
{
    /// <summary>The class that stores such rows.</summary>
    public Type Records { get; } = records;
}

/// <summary>Marks the member of a generated row struct that holds one variable.</summary>
/// <param name="name">The variable's name in files.</param>
/// <param name="index">Its position in the schema.</param>
/// <param name="kind">Where its values come from.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ColumnAttribute(string name, int index, ColumnKind kind) : Attribute
{
    /// <summary>The variable's name in files.</summary>
    public string Name { get; } = name;

    /// <summary>Its position in the schema.</summary>
    public int Index { get; } = index;

    /// <summary>Where its values come from.</summary>
    public ColumnKind Kind { get; } = kind;
}
