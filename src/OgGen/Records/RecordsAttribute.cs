namespace OgGen;

/// <summary>Makes a partial class the column storage for the variables of a JSON file, and generates its row type.</summary>
/// <param name="path">The end of the file's path among the project's additional files. <c>*</c> matches part of a name.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RecordsAttribute(string path) : Attribute
{
    /// <summary>The end of the path of the variables file.</summary>
    public string Path { get; } = path;

    /// <summary>The name of the generated row struct. By default it is the class's name followed by <c>Row</c>.</summary>
    public string? Row { get; set; }

    /// <summary>The variable by which errors name a record.</summary>
    public string? Id { get; set; }
}
