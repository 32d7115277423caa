using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;
using OgGen.Text;

namespace OgGen.Generators.Lowering;

/// <summary>Works out which parameters and columns a calc function's arguments and return value stand for.</summary>
internal sealed partial class EntryBinder(IMethodSymbol method, ModelTypes types, FunctionLibrary library)
{
    private readonly List<(ITypeSymbol Struct, string Name)> values = [];
    private readonly List<(ITypeSymbol Struct, string Name)> tables = [];
    private readonly AttributeData mark = method.Find("CalcFunctionAttribute")!;
    private bool failed;

    /// <returns>Null after an error, which is added to the library's diagnostics.</returns>
    public EntryModel? Bind()
    {
        var type = TypeDeclaration.From(method.ContainingType);
        if (Obstacle(type) is { } obstacle)
        {
            Report(CalcDiagnostics.BadSignature, method, method.Name, obstacle);
            return null;
        }

        var entities = BindEntities();
        var arguments = method.Parameters.Select(BindArgument).OfType<Binding>().ToEquatableArray();
        var returns = entities ? [] : BindReturn().ToEquatableArray();
        var replacements = method.All("ReplaceRuleAttribute").SelectMany(BindReplacement).ToList();
        var functions = library.Closure([method, .. replacements.SelectMany(pair => new[] { pair.Original, pair.Substitute })]);
        if (!failed && tables.Count == 0)
        {
            Report(
                CalcDiagnostics.BadSignature,
                method,
                method.Name,
                "it uses no record. Take a row or a column, or remove the attribute if it is a helper");
        }

        return failed ? null : new(
            type,
            method.ContainingAssembly.Name,
            method.Name,
            method.Key(),
            GeneratedAccessibility(),
            values.Select(v => new ValuesArgument(v.Name, ModelTypes.TypeOrOpaque(v.Struct), types.ParametersOf(v.Struct)))
                .ToEquatableArray(),
            tables.Select(table => types.Table(table.Struct, table.Name)).ToEquatableArray(),
            arguments,
            returns,
            replacements.Select(pair => new Replacement(pair.Original.Key(), pair.Substitute.Key())).ToEquatableArray(),
            mark.Named("Derivatives") is true || mark.Named("Model") is true,
            mark.Named("Dependencies") is true || mark.Named("Model") is true,
            functions)
        {
            IsModel = mark.Named("Model") is true,
        };
    }

    private static int IndexIn(List<(ITypeSymbol Struct, string Name)> sources, ITypeSymbol type, string name)
    {
        if (sources.FindIndex(source => SymbolEqualityComparer.Default.Equals(source.Struct, type)) is >= 0 and var index)
        {
            return index;
        }

        sources.Add((type, name));
        return sources.Count - 1;
    }

    private string? Obstacle(TypeDeclaration type) =>
        !method.IsStatic || method.MethodKind != MethodKind.Ordinary ? "make it a static method"
        : !type.IsPartial
            || method.ContainingType.IsFileLocal ? $"make '{type.Name}' and the types around it partial, "
                + "so that its Apply method can be added"
        : method.IsGenericMethod
            || method.ContainingType.IsGenericType ? "remove its type parameters, or those of the type around it"
        : method.IsAsync || method.RefKind != RefKind.None ? "it must return its results as plain values"
        : method.ContainingType.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .Count(Symbols.IsCalcFunction) > 1 ? "another has the same name. Rename one"
        : StructArguments().GroupBy(t => t, SymbolEqualityComparer.Default)
            .FirstOrDefault(same => same.Count() > 1) is { } repeated
            ? $"it takes '{repeated.Key?.Name}' twice. Take it once"
        : null;

    private IEnumerable<ITypeSymbol> StructArguments() =>
        method.Parameters.Select(parameter => parameter.Type).Where(ModelTypes.IsBindable);

    private Binding? BindArgument(IParameterSymbol argument)
    {
        var modifier = argument.RefKind switch { RefKind.None => "", RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "in " };
        if (rows.Count > 0 && !argument.Type.IsParameterValues() && !IsParameter(argument))
        {
            return BindRow(argument, modifier);
        }

        var (source, member) = ModelTypes.IsBindable(argument.Type)
            ? (argument.Type, null)
            : Resolve(argument, argument.Name, argument.Type, columnsOnly: false);
        if (source is null)
        {
            return null;
        }

        var name = member is null ? argument.Name : source.Name;
        var binding = new Binding(source.IsRow(), IndexIn(source.IsRow() ? tables : values, source, name), member, modifier);
        if (binding is { IsRecord: false, IsWritten: true })
        {
            Report(CalcDiagnostics.WriteToParameter, argument, argument.Name);
        }

        return binding;
    }

    private IEnumerable<ReturnedColumn> BindReturn()
    {
        // A lone value goes to the column that the method is named after.
        IEnumerable<(string? Field, ISymbol Named, ITypeSymbol Type)> results = method.ReturnType switch
        {
            { SpecialType: SpecialType.System_Void } => [],
            INamedTypeSymbol { IsTupleType: true } tuple =>
                tuple.TupleElements.Select(e => (e.CorrespondingTupleField?.Name, (ISymbol)e, e.Type)),
            var single => [(null, method, single)],
        };
        foreach (var (field, named, type) in results)
        {
            if (Resolve(named, named.Name, type, columnsOnly: true) is ({ } row, { } member))
            {
                yield return new(field, IndexIn(tables, row, row.Name), member, ModelTypes.TypeOrOpaque(type));
            }
        }
    }

    private (ITypeSymbol? Source, string? Member) Resolve(ISymbol place, string name, ITypeSymbol type, bool columnsOnly)
    {
        var known = Scope().Where(source => source.IsRow() ? rows.Count == 0 : !columnsOnly).SelectMany(source => source.IsRow()
            ? types.ColumnsOf(source).Select(column => (Source: source, column.Name, column.Member, column.Type))
            : types.ParametersOf(source).Select(parameter => (Source: source, parameter.Name, parameter.Member, parameter.Type)))
                .ToList();
        var matches = Named(StringComparison.Ordinal) is { Count: > 0 } exact ? exact : Named(StringComparison.OrdinalIgnoreCase);
        if (matches.Count == 0)
        {
            var nearest = NearestName.Suggest(name, known.SelectMany(item => new[] { item.Name, item.Member.TrimStart('@') }));
            var advice = place is IMethodSymbol
                ? " Name the method after the column that it gives, or return a named tuple."
                : "";
            Report(CalcDiagnostics.UnknownName, place, name, columnsOnly ? "column" : "parameter or column", nearest + advice);
            return default;
        }

        if (matches is not [var match])
        {
            Report(CalcDiagnostics.AmbiguousName, place, name, string.Join(
                " or ", matches.Select(item => $"'{item.Source.Name}.{item.Member}'")));
            return default;
        }

        if (ModelTypes.TypeOrOpaque(type) != match.Type)
        {
            var what = $"{(match.Source.IsRow() ? "column" : "parameter")} '{match.Name}'";
            Report(CalcDiagnostics.WrongType, place, name, type.ToDisplayString(), what, match.Type.Name.Replace("global::", ""));
        }

        return (match.Source, match.Member);

        List<(ITypeSymbol Source, string Name, string Member, TermType Type)> Named(StringComparison comparison) =>
            known.FindAll(
                item => name.Equals(item.Name, comparison) || CSharpText.Identifier(name).Equals(item.Member, comparison));
    }

    private IEnumerable<ITypeSymbol> Scope()
    {
        var listed = mark.ConstructorArguments is [{ Kind: TypedConstantKind.Array, IsNull: false } array]
            ? array.Values.Select(value => value.Value)
                .OfType<INamedTypeSymbol>()
                .Select(ModelTypes.StructOf)
                .OfType<INamedTypeSymbol>()
                .ToList()
            : [];
        return StructArguments().Concat(listed.Count > 0 ? listed : types.Own)
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default);
    }

    private IEnumerable<(IMethodSymbol Original, IMethodSymbol Substitute)> BindReplacement(AttributeData replacement)
    {
        var original = OnlyMethod(replacement.Positional(0) as ITypeSymbol, replacement.Positional(1) as string);
        var substitute =
            OnlyMethod(replacement.Named("In") as ITypeSymbol ?? method.ContainingType, replacement.Positional(2) as string);
        return original is null || substitute is null ? [] : [(original, substitute)];

        IMethodSymbol? OnlyMethod(ITypeSymbol? type, string? name)
        {
            var found = type?.GetMembers(name ?? "").OfType<IMethodSymbol>().Where(candidate => candidate.IsStatic).ToList();
            if (found is not [var only])
            {
                Report(
                    CalcDiagnostics.BadReplacement,
                    method,
                    method.Name,
                    $"'{type?.Name}' must have exactly one static method named '{name}'");
                return null;
            }

            return only;
        }
    }

    // Plain arguments can come from structs that are less visible than the method.
    private string GeneratedAccessibility()
    {
        var exposed = values.Concat(tables).Select(source => source.Struct);
        var isNarrower = method.DeclaredAccessibility != Accessibility.Private
            && exposed.Any(type => Symbols.VisibilityOf(type) != Visibility.Public);
        return SyntaxFacts.GetText(isNarrower ? Accessibility.Internal : method.DeclaredAccessibility);
    }

    private void Report(DiagnosticDescriptor descriptor, ISymbol place, params string[] arguments)
    {
        library.Diagnostics.Add(DiagnosticInfo.Create(
            descriptor, LocationInfo.From(place.Locations.FirstOrDefault() ?? method.Locations[0]), arguments));
        failed = true;
    }
}
