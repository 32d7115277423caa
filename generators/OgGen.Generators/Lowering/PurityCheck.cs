using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Diagnostics;

namespace OgGen.Generators.Lowering;

/// <summary>Finds what would make one record's results depend on the others, or on when it is calculated.</summary>
internal static class PurityCheck
{
    private static readonly HashSet<string> ImpureTypes =
    [
        "System.Console", "System.Random", "System.Environment", "System.IO.File", "System.IO.Directory", "System.IO.TextWriter",
        "System.Diagnostics.Stopwatch", "System.Threading.Interlocked", "System.Security.Cryptography.RandomNumberGenerator",
    ];

    private static readonly HashSet<string> ImpureMembers =
        ["DateTime.Now", "DateTime.UtcNow", "DateTime.Today", "DateTimeOffset.Now", "DateTimeOffset.UtcNow", "Guid.NewGuid"];

    /// <summary>What is wrong with one operation of a function, if anything.</summary>
    public static DiagnosticInfo? Check(IMethodSymbol function, IOperation operation)
    {
        if (Written(operation) is { } target && Root(target) is var root)
        {
            if (root is IParameterReferenceOperation parameter && parameter.Type.IsParameterValues())
            {
                return DiagnosticInfo.Create(CalcDiagnostics.WriteToParameter, Place(target), parameter.Parameter.Name);
            }

            if (root is IMemberReferenceOperation { Member: { IsStatic: true } member })
            {
                return SideEffect($"changes the static member '{member.ShortName()}'");
            }
        }

        var used = (operation as IInvocationOperation)?.TargetMethod
            ?? (ISymbol?)(operation as IPropertyReferenceOperation)?.Property;
        return used is not null && IsImpure(used)
            && operation.Parent is not IInvocationOperation { Instance.Type.Name: "Random" or "TextWriter" }
            ? SideEffect($"uses '{used.ShortName()}'")
            : null;

        DiagnosticInfo SideEffect(string effect) =>
            DiagnosticInfo.Create(CalcDiagnostics.SideEffect, Place(operation), function.ShortName(), effect);
    }

    private static bool IsImpure(ISymbol member) =>
        member.Locations is not [{ IsInSource: true }, ..] && member.Name != "NewLine"
        && (ImpureTypes.Contains(member.ContainingType.ToDisplayString()) || ImpureMembers.Contains(member.ShortName()));

    private static LocationInfo? Place(IOperation operation) => LocationInfo.From(operation.Syntax.GetLocation());

    private static IOperation? Written(IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => assignment.Target,
        IIncrementOrDecrementOperation step => step.Target,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Value,
        IInvocationOperation
        {
            TargetMethod: { ReturnsVoid: true, IsReadOnly: false } or { Name: "Add" or "TryAdd" or "Remove" }
        } call
            when call.Instance?.Type?.ContainingNamespace?.Name != "Immutable" => call.Instance,
        { Parent: ITupleOperation { Parent: IDeconstructionAssignmentOperation assignment } tuple }
            when assignment.Target == tuple => operation,
        _ => null,
    };

    private static IOperation Root(IOperation place) => place switch
    {
        IMemberReferenceOperation { Instance: { } instance } => Root(instance),
        IArrayElementReferenceOperation element => Root(element.ArrayReference),
        _ => place,
    };
}
