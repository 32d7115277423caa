using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using OgGen.Generators.Emitting;

namespace OgGen.Generators.Model;

/// <summary>A user's type, with what it takes to write another part of it.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Containers">Headers of the types around it, outermost first, such as <c>partial class Outer</c>.</param>
/// <param name="Header">Its own header.</param>
/// <param name="Name">The name, without the <c>@</c> that a keyword needs.</param>
/// <param name="FullName">The name as C#, starting with <c>global::</c>.</param>
/// <param name="Accessibility">For types that are generated beside it.</param>
/// <param name="IsPartial">Whether it and all the types around it are partial.</param>
internal sealed record TypeDeclaration(
    string? Namespace,
    EquatableArray<string> Containers,
    string Header,
    string Name,
    string FullName,
    string Accessibility,
    bool IsPartial)
{
    /// <summary>The start of the names of its generated files, which no other type shares.</summary>
    public string HintName =>
        string.Concat(
            FullName.Replace("global::", "").Replace("@", "").Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'));

    public static TypeDeclaration From(INamedTypeSymbol type)
    {
        var containers = new List<INamedTypeSymbol>();
        for (var outer = type.ContainingType; outer is not null; outer = outer.ContainingType)
        {
            containers.Insert(0, outer);
        }

        return new(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            containers.Select(HeaderOf).ToEquatableArray(),
            HeaderOf(type),
            type.Name,
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            SyntaxFacts.GetText(type.DeclaredAccessibility),
            containers.Append(type).All(HasPartialModifier));
    }

    /// <summary>The full name of a type that is generated beside this one.</summary>
    public string Sibling(string name) =>
        FullName.Substring(0, Math.Max(FullName.LastIndexOf('.'), FullName.LastIndexOf(':')) + 1) + CSharpText.Identifier(name);

    private static string HeaderOf(INamedTypeSymbol type)
    {
        var kind = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        return $"partial {kind} {type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat).Split('.').Last()}";
    }

    private static bool HasPartialModifier(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.All(
            reference =>
                reference.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));
}
