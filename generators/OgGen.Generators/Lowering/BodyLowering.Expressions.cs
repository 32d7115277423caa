using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// Operators, conversions and assignments.
internal sealed partial class BodyLowering
{
    private static readonly Term True = Constant.Of(TermType.Bool, 1);
    private static readonly Term False = Constant.Of(TermType.Bool, 0);

    private static readonly Dictionary<BinaryOperatorKind, Op> BinaryOps = new()
    {
        [BinaryOperatorKind.Add] = Op.Add,
        [BinaryOperatorKind.Subtract] = Op.Subtract,
        [BinaryOperatorKind.Multiply] = Op.Multiply,
        [BinaryOperatorKind.Divide] = Op.Divide,
        [BinaryOperatorKind.Remainder] = Op.Remainder,
        [BinaryOperatorKind.LessThan] = Op.Less,
        [BinaryOperatorKind.LessThanOrEqual] = Op.LessOrEqual,
        [BinaryOperatorKind.GreaterThan] = Op.Greater,
        [BinaryOperatorKind.GreaterThanOrEqual] = Op.GreaterOrEqual,
        [BinaryOperatorKind.Equals] = Op.Equal,
        [BinaryOperatorKind.NotEquals] = Op.NotEqual,
        [BinaryOperatorKind.And] = Op.And,
        [BinaryOperatorKind.Or] = Op.Or,
        [BinaryOperatorKind.ExclusiveOr] = Op.Xor,
        [BinaryOperatorKind.LeftShift] = Op.ShiftLeft,
        [BinaryOperatorKind.RightShift] = Op.ShiftRight,
        [BinaryOperatorKind.UnsignedRightShift] = Op.UnsignedShiftRight,
    };

    private static Constant Whole(int value) => Constant.Of(TermType.Int, value);

    private static Operation Test(Op op, Term left, Term right) => new(TermType.Bool, op, [left, right]);

    private static Operation Not(Term condition) => new(TermType.Bool, Op.Not, [condition]);

    private static Term Both(Term left, Term right) => left == True ? right : new If(TermType.Bool, left, right, False);

    private static Term Either(Term left, Term right) => left == False ? right : new If(TermType.Bool, left, True, right);

    private static Term Convert(Term value, TermType type, IOperation place, bool isChecked = false) =>
        (value.Type.Kind, type.Kind) switch
        {
            (TermKind.Int, TermKind.Double) => new Operation(type, Op.ToDouble, [value]),
            (TermKind.Double, TermKind.Int) => new Operation(type, Op.ToInt, [value], isChecked),
            var (from, to) when from == to && (to != TermKind.Object || value.Type == type) => value,
            _ => throw Unsupported(place),
        };

    private static Assign AssignWidened(Term target, Term value, IOperation place) =>
        new(target, Convert(value, target.Type, place));

    private static Term Literal(object? value, IOperation place) => (TypeOf(place), value) switch
    {
        ({ FitsLane: true } type, _) => Constant.Of(type, System.Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        (var type, string text) => new Shared(type, CSharpText.Literal(text), Visibility.Public),
        _ => throw Unsupported(place),
    };

    private Term Expression(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return operation switch
        {
            { ConstantValue: { HasValue: true, Value: var value } } => Literal(value, operation),
            _ when GroupExpression(operation) is { } term => term,
            ILocalReferenceOperation local => Local(local.Local, local.Syntax),
            IParameterReferenceOperation parameter => Parameter(parameter),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This(operation.Syntax),
            IDeclarationExpressionOperation declaration => Expression(declaration.Expression),
            IDiscardOperation => Temporary(TypeOf(operation)),
            IDefaultValueOperation when operation.Type!.IsValueType => new Construct(TypeOf(operation), null, []),
            IFieldReferenceOperation field => Field(field),
            IPropertyReferenceOperation property => Property(property),
            IArrayElementReferenceOperation { Indices: [var index] } element =>
                new Element(TypeOf(element), Expression(element.ArrayReference), Convert(Expression(index), TermType.Int, index)),
            IImplicitIndexerReferenceOperation { Argument: IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } back } element
                => FromEnd(element, back),
            IUnaryOperation { OperatorMethod: null, IsLifted: false } unary => Unary(unary),
            IBinaryOperation binary => Binary(binary),
            IConversionOperation conversion => Conversion(conversion),
            IConditionalOperation { IsRef: false } choice =>
                new If(TypeOf(choice), Expression(choice.Condition), Expression(choice.WhenTrue), Expression(choice.WhenFalse!)),
            ICoalesceOperation { Value.Type.IsValueType: true } coalesce => Coalesce(coalesce),
            ISimpleAssignmentOperation { IsRef: false } assignment =>
                new Assign(Place(assignment.Target), Expression(assignment.Value)),
            ICompoundAssignmentOperation { OperatorMethod: null, IsLifted: false } assignment => Compound(assignment),
            IIncrementOrDecrementOperation { OperatorMethod: null, IsLifted: false } step => Step(step),
            IDeconstructionAssignmentOperation assignment =>
                Deconstruct(assignment.Target, Expression(assignment.Value), assignment.Value.Type),
            IThrowOperation thrown => Throw(thrown, TypeOf(thrown)),
            IInvocationOperation call => Invocation(call),
            IIsPatternOperation test => IsPattern(test),
            ISwitchExpressionOperation choice => SwitchExpression(choice),
            ITupleOperation or IObjectCreationOperation or IWithOperation or ICollectionExpressionOperation
                or IArrayCreationOperation =>
                Creation(operation),
            _ => throw Unsupported(operation),
        };
    }

    private Variable Parameter(IParameterReferenceOperation reference) =>
        reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: not MethodKind.Constructor }
            ? new(TypeOf(reference), names.Of(reference.Parameter))
            : throw Unsupported(reference);

    private Term Place(IOperation target) =>
        Expression(target) is var place && (IsPlace(place) || IsOfRow(place))
            ? place
            : throw new UnsupportedException($"a write to {Constructs.Describe(target)}", target.Syntax);

    private static bool IsPlace(Term term) =>
        term is Variable || (term is Field field && !IsOfRow(term) && IsPlace(field.Target));

    private Term Unary(IUnaryOperation unary) => unary.OperatorKind switch
    {
        UnaryOperatorKind.Plus => Expression(unary.Operand),
        UnaryOperatorKind.Not => Not(Expression(unary.Operand)),
        UnaryOperatorKind.Minus => new Operation(TypeOf(unary), Op.Negate, [Expression(unary.Operand)], unary.IsChecked),
        UnaryOperatorKind.BitwiseNegation => new Operation(TypeOf(unary), Op.Xor, [Expression(unary.Operand), Whole(-1)]),
        _ => throw Unsupported(unary),
    };

    private Term Binary(IBinaryOperation binary)
    {
        var isComparedWhole =
            binary is { Type.SpecialType: SpecialType.System_Boolean, LeftOperand.Type: { Name: "String" or "DateOnly" } type }
                && type.IsInSystem();
        if (binary.IsLifted || !(isComparedWhole || (binary.OperatorMethod is null && TypeOf(binary.LeftOperand).FitsLane)))
        {
            throw Unsupported(binary);
        }

        var (left, right) = (Expression(binary.LeftOperand), Expression(binary.RightOperand));
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd => Both(left, right),
            BinaryOperatorKind.ConditionalOr => Either(left, right),
            var kind => new Operation(TypeOf(binary), BinaryOps[kind], [left, right], binary.IsChecked),
        };
    }

    private Term Conversion(IConversionOperation conversion)
    {
        var type = TypeOf(conversion);
        if (conversion.Operand is IThrowOperation thrown)
        {
            return Throw(thrown, type);
        }

        var operand = Expression(conversion.Operand);
        return conversion.OperatorMethod is null || type.Kind == TermKind.Array
            ? conversion.Conversion.IsIdentity ? operand : Convert(operand, type, conversion, conversion.IsChecked)
            : throw Unsupported(conversion);
    }

    private Assign Compound(ICompoundAssignmentOperation assignment)
    {
        var (target, value) = (Place(assignment.Target), Expression(assignment.Value));
        return target.Type.FitsLane && target.Type.Kind == value.Type.Kind
            ? new(target, new Operation(target.Type, BinaryOps[assignment.OperatorKind], [target, value], assignment.IsChecked))
            : throw Unsupported(assignment);
    }

    private Term Step(IIncrementOrDecrementOperation step)
    {
        var target = Place(step.Target);
        var op = step.Kind == OperationKind.Increment ? Op.Add : Op.Subtract;
        var change = new Assign(target, new Operation(target.Type, op, [target, Constant.Of(target.Type, 1)], step.IsChecked));
        if (!step.IsPostfix || step.Parent is IExpressionStatementOperation)
        {
            return change;
        }

        var before = Temporary(target.Type);
        return InOrder(new Assign(before, target), change, before);
    }

    private Sequence Coalesce(ICoalesceOperation coalesce)
    {
        var nullable = Subject(coalesce.Value, out var take);
        var value = Convert(ValueOrDefault(nullable, coalesce.Value), TypeOf(coalesce), coalesce);
        return InOrder(take, new If(TypeOf(coalesce), HasValue(nullable), value, Expression(coalesce.WhenNull)));
    }

    /// <summary>A temporary for a value that is used several times but must be evaluated once.</summary>
    private Variable Subject(IOperation value, out Term take)
    {
        var subject = Temporary(TypeOf(value));
        take = new Assign(subject, Expression(value));
        return subject;
    }
}
