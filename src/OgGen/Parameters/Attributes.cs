using System.ComponentModel;

namespace OgGen;

/// <summary>
/// Makes a partial class the typed form of a defaults document, and generates the struct that holds its values.
/// </summary>
/// <param name="path">The end of the files' paths among the project's additional files. <c>*</c> matches part of a name.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ParametersAttribute(string path) : Attribute
{
    /// <summary>The end of the path of the document, which may be split over several files.</summary>
    public string Path { get; } = path;

    /// <summary>The name of the generated struct. By default it is the class's name followed by <c>Values</c>.</summary>
    public string? Values { get; set; }

    /// <summary>Replaces the document's <c>label_to_extend</c>; an empty string means none.</summary>
    public string? LabelToExtend { get; set; }

    /// <summary>If set, replaces the document's <c>uses_extend_func</c>.</summary>
    public bool UsesExtendFunc { get; set; }

    /// <summary>If set, replaces the document's <c>array_first</c>.</summary>
    public bool ArrayFirst { get; set; }
}

/// <summary>
/// Marks a struct whose public members are the same for every record, so that calc functions can be bound to it.
/// </summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class ParameterValuesAttribute : Attribute;

/// <summary>Gives a member of a <see cref="ParameterValuesAttribute"/> struct the name that it has in files.</summary>
/// <param name="name">The name in JSON.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
public sealed class ParameterAttribute(string name) : Attribute
{
    /// <summary>The name in JSON.</summary>
    public string Name { get; } = name;
}

/// <summary>Marks a generated struct that has a value for each choice of a label, and an indexer to pick one.</summary>
[AttributeUsage(AttributeTargets.Struct)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LabelledValuesAttribute : Attribute;
