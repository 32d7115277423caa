namespace OgGen.Json;

/// <summary>What a <see cref="JsonItem"/> holds.</summary>
public enum JsonKind
{
    /// <summary><c>null</c>.</summary>
    Null,

    /// <summary><c>true</c>.</summary>
    True,

    /// <summary><c>false</c>.</summary>
    False,

    /// <summary>A number.</summary>
    Number,

    /// <summary>A string.</summary>
    Text,

    /// <summary>An array, in square brackets.</summary>
    List,

    /// <summary>An object, in braces.</summary>
    Map,
}
