using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Diagnostics;

namespace OgGen.Generators.Declarations;

/// <summary>
/// Checks a model's declaration, which is C# that names generated columns, and so is beyond a generator's sight.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(ModelDiagnostics.BadVariable, ModelDiagnostics.BadData);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("OgGen.Analysis.Model") is { } model)
            {
                start.RegisterOperationAction(found => Check(found, model), OperationKind.ObjectCreation, OperationKind.With);
            }
        });
    }

    private static void Check(OperationAnalysisContext context, INamedTypeSymbol model)
    {
        var creation = context.Operation as IObjectCreationOperation;
        if (!SymbolEqualityComparer.Default.Equals(context.Operation.Type, model)
            || (creation?.Initializer ?? (context.Operation as IWithOperation)?.Initializer) is not { } initializer)
        {
            return;
        }

        var parts = new Dictionary<string, IOperation>();
        foreach (var assignment in initializer.Initializers.OfType<ISimpleAssignmentOperation>())
        {
            if (assignment.Target is IPropertyReferenceOperation part)
            {
                parts[part.Property.Name] = assignment.Value;
            }
        }

        if (creation?.Arguments.FirstOrDefault() is { } rules)
        {
            parts["Rules"] = rules.Value;
        }

        new VariableRoles(parts, Reporter(ModelDiagnostics.BadVariable)).Check();
        new DataFiles(parts, context, Reporter(ModelDiagnostics.BadData)).Check(isWhole: creation is not null);

        Action<IOperation, string> Reporter(DiagnosticDescriptor kind) =>
            (place, message) => context.ReportDiagnostic(Diagnostic.Create(kind, place.Syntax.GetLocation(), message));
    }
}
