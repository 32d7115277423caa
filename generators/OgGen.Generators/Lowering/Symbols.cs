using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Lowering;

/// <summary>What the kernel compiler makes of C#'s types and members.</summary>
internal static class Symbols
{
    /// <summary>The type in a calc function, or null if it has no vector form.</summary>
    public static TermType? TermTypeOf(ITypeSymbol? type) => type switch
    {
        null or { SpecialType: SpecialType.System_Void } => TermType.Void,
        { SpecialType: SpecialType.System_Double } => TermType.Double,
        { SpecialType: SpecialType.System_Int32 } => TermType.Int,
        { SpecialType: SpecialType.System_Boolean } => TermType.Bool,
        INamedTypeSymbol { EnumUnderlyingType.SpecialType: SpecialType.System_Int32 } => new(TermKind.Int, type.FullName()),
        _ when type.IsEntityRow() || type.IsMembers() => new(TermKind.Int, type.FullName()),
        _ when ElementTypeOf(type) is not null => new(TermKind.Array, type.FullName()),
        { SpecialType: SpecialType.System_String or SpecialType.System_Nullable_T }
            or { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None, IsRefLikeType: false } =>
                new(TermKind.Object, type.FullName()),
        _ => null,
    };

    public static ITypeSymbol? ElementTypeOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
        INamedTypeSymbol { MetadataName: "ImmutableArray`1" or "ReadOnlySpan`1" or "Span`1" } list when list.IsInSystem() =>
            list.TypeArguments[0],
        _ => null,
    };

    public static string FullName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static bool IsInSystem(this ITypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString() is "System" or "System.Collections.Immutable";

    public static bool IsParameterValues(this ITypeSymbol? type) => type?.Find("ParameterValuesAttribute") is not null;

    public static bool IsRow(this ITypeSymbol? type) => type?.Find("RowAttribute") is not null;

    public static bool IsLabelledValues(this ITypeSymbol type) => type.Find("LabelledValuesAttribute") is not null;

    public static bool IsCalcFunction(this IMethodSymbol method) => method.Find("CalcFunctionAttribute") is not null;

    /// <summary>What calls name a function by. It does not change when lines move.</summary>
    public static string Key(this IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.LocalFunction)
        {
            return (method.ReducedFrom ?? method).OriginalDefinition.GetDocumentationCommentId() ?? method.ToDisplayString();
        }

        // Local functions of one name can stand in different blocks.
        var syntax = method.DeclaringSyntaxReferences[0].GetSyntax();
        var earlier =
            syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.DescendantNodes().OfType<LocalFunctionStatementSyntax>()
                .Count(other => other.Identifier.ValueText == method.Name && other.SpanStart < syntax.SpanStart);
        return FormattableString.Invariant($"{(method.ContainingSymbol as IMethodSymbol)?.Key()}/{method.Name}#{earlier}");
    }

    public static string ShortName(this ISymbol member) =>
        $"{member.ContainingType?.Name}.{(member is IMethodSymbol { AssociatedSymbol: { } property } ? property : member).Name}";

    public static Visibility VisibilityOf(ISymbol member)
    {
        var visibility = Visibility.Public;
        for (var symbol = member; symbol is not null; symbol = symbol.ContainingType)
        {
            switch (symbol.DeclaredAccessibility)
            {
                case Accessibility.Public:
                    break;
                case Accessibility.Internal or Accessibility.ProtectedOrInternal:
                    visibility = new(symbol.ContainingAssembly.Name);
                    break;
                default:
                    return new(symbol.ContainingType?.FullName() ?? symbol.ContainingAssembly.Name);
            }
        }

        return visibility;
    }

    /// <summary>Whether a property only holds a value, like a field.</summary>
    public static bool IsAutomatic(this IPropertySymbol property) =>
        property.IsEntityMember() || property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            ParameterSyntax => true,
            PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } =>
                accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
            null => property.GetMethod?.GetAttributes().Any(mark => mark.AttributeClass?.Name == "CompilerGeneratedAttribute")
                ?? false,
            _ => false,
        };

    /// <summary>
    /// The properties that a record struct's positional parameters go to, or null if it is not one that merely stores them.
    /// </summary>
    public static IPropertySymbol[]? PositionalProperties(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { IsRecord: true, IsValueType: true } record || HasInitializers(record))
        {
            return null;
        }

        var properties = record.GetMembers().OfType<IPropertySymbol>()
            .Where(property => property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax).ToArray();
        var primary = record.InstanceConstructors.FirstOrDefault(IsPrimary);
        return primary?.Parameters.Select(parameter => parameter.Name).SequenceEqual(properties.Select(p => p.Name)) == true
            ? properties
            : null;
    }

    public static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is RecordDeclarationSyntax;

    private static bool HasInitializers(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => !member.IsStatic).SelectMany(member => member.DeclaringSyntaxReferences).Any(
            reference => reference.GetSyntax() is PropertyDeclarationSyntax { Initializer: not null }
                or VariableDeclaratorSyntax { Initializer: not null });
}
