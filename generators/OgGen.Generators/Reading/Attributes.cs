using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Reading;

/// <summary>Reads OgGen's attributes from symbols.</summary>
internal static class Attributes
{
    /// <summary>The attributes of the class <c>OgGen.{name}</c>.</summary>
    public static IEnumerable<AttributeData> All(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass is { } type && type.Name == name
            && type.ContainingNamespace is { Name: "OgGen", ContainingNamespace.IsGlobalNamespace: true });

    public static AttributeData? Find(this ISymbol symbol, string name) => symbol.All(name).FirstOrDefault();

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    public static object? Positional(this AttributeData attribute, int position) =>
        attribute.ConstructorArguments.ElementAtOrDefault(position) is { Kind: not TypedConstantKind.Array } argument
            ? argument.Value
            : null;
}
