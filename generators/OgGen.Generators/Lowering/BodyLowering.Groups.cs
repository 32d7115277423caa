using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// Rows of entities and lists of members. Both are ints, so a field of an int is a row's variable or, if its name is a number,
// what the shape has that far on.
internal sealed partial class BodyLowering
{
    // The rows of the variables that are being read and then set, which must be worked out only once.
    private readonly Dictionary<IOperation, Variable> held = [];

    public static Field Link(TermType type, Term address, int offset) =>
        new(type, address, CSharpText.Literal(offset), Visibility.Public);

    public static Field CountOf(Term list) => Link(TermType.Int, list, 0);

    public static Field MemberAt(TermType row, Term list, Term index) => Link(row, Plus(list, index), 1);

    public static Operation Plus(Term left, Term right) => new(TermType.Int, Op.Add, [left, right]);

    private static bool IsOfRow(Term term) => term is Field { Target.Type.Kind: TermKind.Int };

    private static ISymbol OutsideLambdas(ISymbol owner) =>
        owner is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } ? OutsideLambdas(owner.ContainingSymbol) : owner;

    private static If Require(Term index, Term first, Term end, string message) => When(
        Either(Test(Op.Less, index, first), Test(Op.GreaterOrEqual, index, end)), new Throw(TermType.Void, message, []));

    private static Operation IsSome(Term row) => Test(Op.NotEqual, row, Whole(0));

    /// <summary>
    /// The test of a pattern that no null row matches, or that only one does; or null if it is of another kind.
    /// </summary>
    private Term? RowMatches(IPatternOperation pattern, Term row) => !pattern.InputType.IsEntityRow() ? null : pattern switch
    {
        IConstantPatternOperation => Not(IsSome(row)),
        IDeclarationPatternOperation { MatchesNull: false } some => Both(IsSome(row), Capture(some.DeclaredSymbol, row, pattern)),
        IRecursivePatternOperation parts => Both(IsSome(row), MatchesParts(parts, row)),
        _ => null,
    };

    /// <summary>The term of an operation on rows or lists, or null if it is of another kind.</summary>
    private Term? GroupExpression(IOperation operation) => operation switch
    {
        _ when held.TryGetValue(operation, out var row) => row,
        ICompoundAssignmentOperation { OperatorMethod: null } change when OwnerOf(change.Target) is { } owner =>
            Holding(owner, () => Compound(change)),
        IIncrementOrDecrementOperation step when OwnerOf(step.Target) is { } owner => Holding(owner, () => Step(step)),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, IsLifted: false } test
            when test.LeftOperand.Type.IsEntityRow() && test.RightOperand.Type.IsEntityRow() =>
            Test(BinaryOps[test.OperatorKind], Expression(test.LeftOperand), Expression(test.RightOperand)),
        ICoalesceOperation first when first.Value.Type.IsEntityRow() && Subject(first.Value, out var take) is var subject =>
            InOrder(take, new If(subject.Type, IsSome(subject), subject, Expression(first.WhenNull))),
        IInvocationOperation call when call.TargetMethod.LinkOffset() is { } offset => WithRole(call, offset),
        IInvocationOperation { Instance: { } list } call when list.Type.IsMembers() => Helper(call, list),
        IPropertyReferenceOperation { Instance: { } list } property when list.Type.IsMembers() =>
            property.Arguments is [var index] ? Indexed(property, list, _ => Expression(index.Value)) : CountOf(Expression(list)),
        IImplicitIndexerReferenceOperation { Argument: IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } back } element
            when element.Instance.Type.IsMembers() => Indexed(
                element,
                element.Instance,
                list => new Operation(TermType.Int, Op.Subtract, [CountOf(list), Expression(back.Operand)])),
        IWithOperation when operation.Type.IsMembers() => throw Unsupported(operation),
        _ => null,
    };

    private static IOperation? OwnerOf(IOperation target) =>
        target is IPropertyReferenceOperation variable && variable.Property.IsEntityMember() ? variable.Instance : null;

    private Sequence Holding(IOperation owner, Func<Term> lower)
    {
        var row = Subject(owner, out var take);
        held[owner] = row;
        var change = lower();
        held.Remove(owner);
        return InOrder(take, change);
    }

    private Sequence Indexed(IOperation element, IOperation members, Func<Term, Term> position)
    {
        var (list, index) = (Subject(members, out var take), Temporary(TermType.Int));
        return InOrder(
            take,
            new Assign(index, position(list)),
            Require(index, Whole(0), CountOf(list), "There is no member at an index."),
            MemberAt(TypeOf(element), list, index));
    }

    private Sequence WithRole(IInvocationOperation call, int offset)
    {
        var (group, role) = (Subject(call.Instance!, out var takeGroup), Subject(call.Arguments[0].Value, out var takeRole));
        var values = call.Arguments[0].Parameter!.Type.GetMembers().OfType<IFieldSymbol>().Select(field => field.ConstantValue)
            .OfType<int>()
            .ToList();
        return InOrder(
            takeGroup,
            takeRole,
            Require(role, Whole(values.Min()), Whole(values.Max() + 1), "There is no such role."),
            Link(TermType.Int, group, 0),
            Link(TypeOf(call), Plus(group, role), offset - values.Min()));
    }

    private Sequence ForEachMember(IForEachLoopOperation loop, IOperation members)
    {
        var (list, index) = (Subject(members, out var take), Temporary(TermType.Int));
        var row = loop.LoopControlVariable is IVariableDeclaratorOperation declarator && declarator.Symbol.Type.IsEntityRow()
            ? Local(declarator.Symbol, declarator.Syntax)
            : throw Unsupported(loop.LoopControlVariable);
        return InOrder(
            take,
            new Assign(index, Whole(0)),
            Repeat(
                loop,
                Test(Op.Less, index, CountOf(list)),
                new Assign(row, MemberAt(row.Type, list, index)),
                new Assign(index, Plus(index, Whole(1)))));
    }
}
