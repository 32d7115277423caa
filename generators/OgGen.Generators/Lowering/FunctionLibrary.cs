using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Lowering;

/// <summary>Lowers each function of a compilation once, following calls into helpers and into referenced models.</summary>
internal sealed class FunctionLibrary(Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<string, FunctionModel> lowered = [];
    private readonly HashSet<string> underway = [];
    private readonly Dictionary<ISymbol, VariableNames> namesByMethod = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> semantics = [];
    private readonly ExportedFunctions imported = new(compilation);

    public List<DiagnosticInfo> Diagnostics { get; } = [];

    /// <summary>Where each function is declared, and where it first uses each column.</summary>
    public List<FunctionPlace> Places { get; } = [];

    public bool IsOwn(FunctionModel function) => lowered.ContainsKey(function.Key);

    /// <summary>The functions and all that they call.</summary>
    public EquatableArray<FunctionModel> Closure(IEnumerable<IMethodSymbol> roots)
    {
        var found = new SortedDictionary<string, FunctionModel>(StringComparer.Ordinal);
        var waiting = new Stack<string>();
        foreach (var root in roots)
        {
            Lower(root);
            waiting.Push(root.Key());
        }

        while (waiting.Count > 0)
        {
            var key = waiting.Pop();
            if (!found.ContainsKey(key) && (lowered.TryGetValue(key, out var own) ? own : imported.Find(key)) is { } function)
            {
                found[key] = function;
                function.Callees.ToList().ForEach(waiting.Push);
            }
        }

        return found.Values.ToEquatableArray();
    }

    private static IEnumerable<IOperation> OperationsOf(IOperation body)
    {
        var waiting = new Stack<IOperation>([body]);
        while (waiting.Count > 0)
        {
            var operation = waiting.Pop();
            yield return operation;
            foreach (var child in operation.ChildOperations.Reverse())
            {
                if (child is not ILocalFunctionOperation)
                {
                    waiting.Push(child);
                }
            }
        }
    }

    private static IMethodSymbol? Callee(IOperation operation) => operation switch
    {
        IInvocationOperation call when !call.TargetMethod.IsEntityMember() => call.TargetMethod.OriginalDefinition,
        IPropertyReferenceOperation { Property: var property } when !property.IsAutomatic()
            && !property.ContainingType.IsLabelledValues() =>
            property.GetMethod?.OriginalDefinition,
        _ => null,
    };

    private bool CanInline(IMethodSymbol method) => BodySyntax(method) is not null || imported.Find(method.Key()) is not null;

    private SyntaxNode? BodySyntax(IMethodSymbol method)
    {
        var syntax =
            (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        SyntaxNode? body = syntax switch
        {
            BaseMethodDeclarationSyntax declared => declared.Body ?? (SyntaxNode?)declared.ExpressionBody,
            LocalFunctionStatementSyntax local => local.Body ?? (SyntaxNode?)local.ExpressionBody,
            AccessorDeclarationSyntax accessor => accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody,
            _ => syntax as ArrowExpressionClauseSyntax,
        };

        // In an IDE a referenced project's symbols have syntax, but it belongs to another compilation.
        return body is not null && compilation.ContainsSyntaxTree(body.SyntaxTree) ? body : null;
    }

    private void Lower(IMethodSymbol method)
    {
        cancellation.ThrowIfCancellationRequested();
        var key = method.Key();
        if (lowered.ContainsKey(key) || BodySyntax(method) is not { } syntax
            || Semantics(syntax).GetOperation(syntax, cancellation) is not { } body)
        {
            return;
        }

        underway.Add(key);
        Places.Add(new(key, "", LocationInfo.From(method.Locations[0])));
        var isSound = Inspect(method, body);
        underway.Remove(key);
        var callees = OperationsOf(body).Select(Callee).OfType<IMethodSymbol>().Where(CanInline).Select(callee => callee.Key());
        var model = new FunctionModel(
            key, method.ShortName(), method.IsCalcFunction(), [], [], [], null, callees.Distinct().ToEquatableArray());
        lowered[key] = isSound ? WithBody(model, method, body) : model;
    }

    /// <summary>Checks a body and lowers what it calls.</summary>
    /// <returns>False if a diagnostic, the compiler's or ours, already says why it has no vector form.</returns>
    private bool Inspect(IMethodSymbol method, IOperation body)
    {
        var isSound = true;
        foreach (var operation in OperationsOf(body))
        {
            var fault = PurityCheck.Check(method, operation);
            if (Callee(operation) is { } callee)
            {
                if (underway.Contains(callee.Key()))
                {
                    fault = DiagnosticInfo.Create(
                        CalcDiagnostics.Recursion, LocationInfo.From(operation.Syntax.GetLocation()), callee.ShortName());
                }
                else
                {
                    Lower(callee);
                }
            }

            if (operation is IMemberReferenceOperation { Member: var member }
                && ((member is IFieldSymbol && member.ContainingType.IsRow()) || member.IsEntityMember()))
            {
                Places.Add(new(method.Key(), member.Name, LocationInfo.From(operation.Syntax.GetLocation())));
            }

            Diagnostics.AddRange(fault is null ? [] : [fault]);
            isSound &= fault is null && operation is not IInvalidOperation && operation.Type?.TypeKind != TypeKind.Error;
        }

        return isSound;
    }

    private FunctionModel WithBody(FunctionModel model, IMethodSymbol method, IOperation body)
    {
        var lowering = new BodyLowering(method, NamesOf(method), CanInline);
        try
        {
            var (parameters, term) = (lowering.Parameters(body.Syntax), lowering.Body(body));
            var byReference = method.Parameters.Where(parameter => parameter.RefKind != RefKind.None).Select(NamesOf(method).Of);
            return model with
            {
                Parameters = parameters,
                ByReference = byReference.ToEquatableArray(),
                Locals = lowering.Locals.ToEquatableArray(),
                Body = term,
            };
        }
        catch (Exception exception) when (exception is UnsupportedException or InsufficientExecutionStackException)
        {
            var (construct, place) = exception is UnsupportedException known
                ? (known.Message, known.Place)
                : ("very deep nesting", body.Syntax);
            Diagnostics.Add(DiagnosticInfo.Create(
                CalcDiagnostics.NotVectorised, LocationInfo.From(place.GetLocation()), model.Name, construct));
            return model;
        }
    }

    private VariableNames NamesOf(IMethodSymbol method) =>
        method.ContainingSymbol is IMethodSymbol outer ? NamesOf(outer)
        : namesByMethod.TryGetValue(method, out var names) ? names
        : namesByMethod[method] = new();

    private SemanticModel Semantics(SyntaxNode syntax) =>
        semantics.TryGetValue(syntax.SyntaxTree, out var model)
            ? model
            : semantics[syntax.SyntaxTree] = compilation.GetSemanticModel(syntax.SyntaxTree);
}
