using Microsoft.CodeAnalysis;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Lowering;

/// <summary>The structs that calc functions bind to: rows of records, and values of parameters.</summary>
internal sealed class ModelTypes(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, EquatableArray<ColumnModel>> columns = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ITypeSymbol, EquatableArray<ParameterMember>> parameters = new(SymbolEqualityComparer.Default);
    private INamedTypeSymbol[]? own;

    /// <summary>Those that the project declares.</summary>
    public IReadOnlyList<INamedTypeSymbol> Own => own ??= [.. TypesIn(compilation.Assembly.GlobalNamespace).Where(IsBindable)];

    public static bool IsBindable(ITypeSymbol type) => type.IsValueType && (type.IsRow() || type.IsParameterValues());

    public static INamedTypeSymbol RecordsOf(ITypeSymbol row) =>
        (INamedTypeSymbol)(row.Find("RowAttribute") ?? row.Find("EntityRowAttribute"))!.Positional(0)!;

    /// <summary>The struct that a parameters or records class stands for, or the struct itself.</summary>
    public static INamedTypeSymbol? StructOf(INamedTypeSymbol type)
    {
        var name = type.Find("ParametersAttribute") is { } declared ? declared.Named("Values") as string ?? type.Name + "Values"
            : type.Find("RecordsAttribute") is { } records ? records.Named("Row") as string ?? type.Name + "Row"
            : type.Name;
        return ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(name).FirstOrDefault(IsBindable);
    }

    public TableModel Table(ITypeSymbol row, string name) => new(
        name,
        Symbols.TermTypeOf(row)!,
        RecordsOf(row).FullName(),
        ColumnsOf(row),
        IsForeign: !SymbolEqualityComparer.Default.Equals(row.ContainingAssembly, compilation.Assembly),
        HasOtherFields: row.GetMembers().Count(member => member is IFieldSymbol { IsStatic: false }) > ColumnsOf(row).Count);

    public EquatableArray<ColumnModel> ColumnsOf(ITypeSymbol row) => columns.TryGetValue(row, out var known)
        ? known
        : columns[row] = (
            from field in row.GetMembers()
            let mark = field.Find("ColumnAttribute")
            where mark is not null
            orderby mark.Positional(1)
            select new ColumnModel(
                (int)mark.Positional(1)!,
                (string)mark.Positional(0)!,
                CSharpText.Identifier(field.Name),
                TypeOrOpaque((field as IFieldSymbol)?.Type ?? ((IPropertySymbol)field).Type),
                (VariableKind)mark.Positional(2)!)).ToEquatableArray();

    public EquatableArray<ParameterMember> ParametersOf(ITypeSymbol values) => parameters.TryGetValue(values, out var known)
        ? known
        : parameters[values] = (
            from member in values.GetMembers()
            where member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            let type = (member as IFieldSymbol)?.Type
                ?? (member is IPropertySymbol { IsIndexer: false } property ? property.Type : null)
            where type is not null
            select new ParameterMember(
                member.Find("ParameterAttribute")?.Positional(0) as string ?? member.Name,
                CSharpText.Identifier(member.Name),
                TypeOrOpaque(type))).ToEquatableArray();

    public static TermType TypeOrOpaque(ITypeSymbol type) => Symbols.TermTypeOf(type) ?? new(TermKind.Object, type.FullName());

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type))
            .Concat((container as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(TypesIn) ?? []);
}
