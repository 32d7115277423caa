using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace OgGen.Generators.Lowering;

/// <summary>Names a piece of C# in a warning, as its author would.</summary>
internal static class Constructs
{
    private const int LongestQuote = 40;

    public static string Describe(IOperation operation) => operation switch
    {
        ITryOperation => "a try statement",
        IBranchOperation or ILabeledOperation => "goto",
        ILockOperation => "a lock statement",
        IUsingOperation or IUsingDeclarationOperation => "a using statement",
        IAnonymousFunctionOperation or IDelegateCreationOperation => "a lambda or delegate",
        IInterpolatedStringOperation => "an interpolated string",
        IInvocationOperation call => $"a call of '{call.TargetMethod.ShortName()}'",
        IObjectCreationOperation creation => $"the constructor of '{creation.Type?.Name}'",
        IArrayCreationOperation => "a new array without listed elements",
        IConversionOperation conversion =>
            $"a conversion from '{conversion.Operand.Type?.ToDisplayString()}' to '{conversion.Type?.ToDisplayString()}'",
        IFieldReferenceOperation { Field.IsStatic: true } field => $"the static field '{field.Field.Name}' that is not readonly",
        IMemberReferenceOperation member => $"the member '{member.Member.ShortName()}'",
        _ => $"'{OgGen.Text.Quoting.OneLine(operation.Syntax.ToString(), LongestQuote)}'",
    };
}
