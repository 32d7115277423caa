using Microsoft.CodeAnalysis;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Lowering;

/// <summary>Recognises the generated rows of entities, and lists of them. In a kernel both are addresses in a shape.</summary>
internal static class EntitySymbols
{
    public static bool IsEntityRow(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Class, BaseType.Name: "EntityRow" } && type.Find("EntityRowAttribute") is not null;

    public static bool IsMembers(this ITypeSymbol? type) =>
        type is { MetadataName: "Members`1" } && type.ContainingNamespace.ToDisplayString() == "OgGen";

    /// <summary>Whether it is a variable, a group, a role or a list of members of a row.</summary>
    public static bool IsEntityMember(this ISymbol member) =>
        member.ContainingType.IsEntityRow() && (member.Find("ColumnAttribute") ?? member.Find("LinkAttribute")) is not null;

    public static int? LinkOffset(this ISymbol member) =>
        member.ContainingType.IsEntityRow() ? member.Find("LinkAttribute")?.Positional(0) as int? : null;

    /// <summary>The rows of all the entities that go with one, outermost first.</summary>
    public static List<ITypeSymbol> RowsWith(ITypeSymbol row)
    {
        var outermost = (ITypeSymbol)row.Find("EntityRowAttribute")!.Positional(1)!;
        return [outermost, .. Linked(outermost).Where(IsMembers).Select(MemberOf)];
    }

    /// <summary>The types of a row's groups, roles and lists of members.</summary>
    public static IEnumerable<ITypeSymbol> Linked(ITypeSymbol row) =>
        row.GetMembers().OfType<IPropertySymbol>().Where(link => link.LinkOffset() is not null)
            .OrderBy(link => link.LinkOffset())
            .Select(link => link.Type);

    public static ITypeSymbol MemberOf(ITypeSymbol list) => ((INamedTypeSymbol)list).TypeArguments[0];
}
