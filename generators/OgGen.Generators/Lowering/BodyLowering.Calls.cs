using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// Calls: of the model's own functions, and of Math, double and int.
internal sealed partial class BodyLowering
{
    private const int MostDigits = 15;

    /// <summary>The library functions whose vector forms give the same bits, with the number of their arguments.</summary>
    private static readonly Dictionary<(string Name, int Arguments), Op> VectorFunctions = new()
    {
        [("Abs", 1)] = Op.Abs,
        [("Min", 2)] = Op.Min,
        [("Max", 2)] = Op.Max,
        [("Floor", 1)] = Op.Floor,
        [("Ceiling", 1)] = Op.Ceiling,
        [("Truncate", 1)] = Op.Truncate,
        [("Round", 1)] = Op.Round,
        [("Sqrt", 1)] = Op.Sqrt,
    };

    private Term Invocation(IInvocationOperation call) =>
        call.TargetMethod is { IsStatic: true, ContainingType: { Name: "Math" or "Double" or "Int32" } type } && type.IsInSystem()
            ? LibraryCall(call)
            : Call(call, call.TargetMethod, call.Instance, call.Arguments);

    private Call Call(IOperation call, IMethodSymbol? method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        if (method is null || method.IsVirtual || method.IsAbstract || method.IsOverride || !canInline(method))
        {
            throw Unsupported(call);
        }

        var lowered = new List<Argument>();
        if (HasThis(method))
        {
            var self = Expression(instance!);
            lowered.Add(new(0, self, IsPlace(self) && (method.IsReadOnly || !IsReadOnly(instance))));
        }

        var first = lowered.Count;
        foreach (var argument in arguments)
        {
            var parameter = argument.Parameter!;
            var value = parameter.RefKind is RefKind.Ref or RefKind.Out ? Place(argument.Value) : Expression(argument.Value);
            var isVariable = IsPlace(value) && argument.Value is not (IConversionOperation or IPropertyReferenceOperation);
            lowered.Add(new(first + parameter.Ordinal, value, parameter.RefKind != RefKind.None && isVariable));
        }

        return new(TypeOf(call), method.Key(), lowered.ToEquatableArray());
    }

    // C# calls a mutating method on a copy of such a struct.
    private static bool IsReadOnly(IOperation? place) => place switch
    {
        IParameterReferenceOperation { Parameter.RefKind: var kind } => kind is RefKind.In or RefKind.RefReadOnlyParameter,
        ILocalReferenceOperation { Local.IsForEach: var isForEach } => isForEach,
        IFieldReferenceOperation field => field.Field.IsReadOnly || IsReadOnly(field.Instance),
        IInstanceReferenceOperation =>
            place.SemanticModel?.GetEnclosingSymbol(place.Syntax.SpanStart) is IMethodSymbol { IsReadOnly: true },
        _ => true,
    };

    private Sequence LibraryCall(IInvocationOperation call)
    {
        if (!TypeOf(call).FitsLane
            || call.Arguments.Any(argument => !TypeOf(argument.Value).FitsLane || argument.Parameter!.RefKind != RefKind.None))
        {
            throw Unsupported(call);
        }

        var (steps, arguments) = (new List<Term>(), new Term[call.Arguments.Length]);
        foreach (var argument in call.Arguments)
        {
            arguments[argument.Parameter!.Ordinal] = Subject(argument.Value, out var take);
            steps.Add(take);
        }

        return InOrder([.. steps, LibraryFunction(call, arguments)]);
    }

    private static Term LibraryFunction(IInvocationOperation call, Term[] x)
    {
        var (method, type) = (call.TargetMethod, TypeOf(call));
        var laneByLane = new Library(type, $"{method.ContainingType.FullName()}.{method.Name}", new(x));
        if (VectorFunctions.TryGetValue((method.Name, x.Length), out var op))
        {
            return new Operation(type, op, new(x), IsChecked: op == Op.Abs);
        }

        return method.Name switch
        {
            "IsNaN" => Test(Op.NotEqual, x[0], x[0]),
            "IsFinite" => Test(
                Op.Less, new Operation(TermType.Double, Op.Abs, [x[0]]), Constant.Of(TermType.Double, double.PositiveInfinity)),
            "Clamp" => Unless(
                Test(Op.Greater, x[1], x[2]),
                "The least value of a clamp is above the greatest.",
                new If(type, Test(Op.Less, x[0], x[1]), x[1], new If(type, Test(Op.Greater, x[0], x[2]), x[2], x[0]))),
            "Sign" => Unless(Test(Op.NotEqual, x[0], x[0]), "NaN has no sign.", Sign(x[0])),
            "Round" when call.Arguments.All(IsValidRounding) => laneByLane,
            "Round" when x is [_, { Type.IsEnum: false } digits] => Unless(
                Either(Test(Op.Less, digits, Whole(0)), Test(Op.Greater, digits, Whole(MostDigits))),
                "A number is rounded to 0 to 15 digits.",
                laneByLane with { Arguments = [x[0], new Operation(TermType.Int, Op.And, [digits, Whole(MostDigits)])] }),
            "ScaleB" or "RootN" or "PopCount" or "IsEvenInteger" or "IsOddInteger" or "IsPow2" => laneByLane,
            not "ClampNative" when x.All(argument => argument.Type == TermType.Double) => laneByLane,
            _ => throw Unsupported(call),
        };

        static If Unless(Term fault, string message, Term value) =>
            new(value.Type, fault, new Throw(value.Type, message, []), value);

        static If Sign(Term value) => new(
            TermType.Int,
            Test(Op.Less, value, Constant.Of(value.Type, 0)),
            Whole(-1),
            new If(TermType.Int, Test(Op.Greater, value, Constant.Of(value.Type, 0)), Whole(1), Whole(0)));

        static bool IsValidRounding(IArgumentOperation argument) =>
            argument.Parameter!.Ordinal == 0
            || (argument.Value.ConstantValue.Value is int value and >= 0
                && value <= (argument.Parameter.Type.TypeKind == TypeKind.Enum ? 4 : MostDigits));
    }
}
