using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

/// <summary>Lowers the body of one function from Roslyn's operations to terms. This part has the statements.</summary>
/// <param name="function">The function.</param>
/// <param name="names">Shared with the function's local functions, which use its variables.</param>
/// <param name="canInline">Whether a method's body is at hand.</param>
internal sealed partial class BodyLowering(IMethodSymbol function, VariableNames names, Func<IMethodSymbol, bool> canInline)
{
    private const string ReturnScope = "return";

    private readonly List<string> locals = [];
    private Variable? returned;

    public IEnumerable<string> Locals => locals;

    public EquatableArray<Variable> Parameters(SyntaxNode place)
    {
        var declared = function.Parameters.Select(parameter => new Variable(TypeOf(parameter.Type, place), names.Of(parameter)));
        return (HasThis(function) ? declared.Prepend(This(place)) : declared).ToEquatableArray();
    }

    public Term Body(IOperation body)
    {
        if (function.IsGenericMethod || function.ContainingType.IsGenericType || function.RefKind != RefKind.None)
        {
            throw new UnsupportedException(function.RefKind == RefKind.None ? "type parameters" : "a ref return", body.Syntax);
        }

        returned = function.ReturnsVoid ? null : Temporary(TypeOf(function.ReturnType, body.Syntax));
        var statements = new Scope(ReturnScope, Statement(body));
        return returned is null ? statements : InOrder(statements, returned);
    }

    private static bool HasThis(IMethodSymbol method) => !method.IsStatic && method.MethodKind != MethodKind.LocalFunction;

    private static TermType TypeOf(ITypeSymbol? type, SyntaxNode place) =>
        Symbols.TermTypeOf(type) ?? throw new UnsupportedException($"a value of type '{type?.ToDisplayString()}'", place);

    private static TermType TypeOf(IOperation operation) => TypeOf(operation.Type, operation.Syntax);

    private static Sequence InOrder(params Term[] terms) => new(new(terms));

    private static If When(Term condition, Term then, Term? otherwise = null) =>
        new(TermType.Void, condition, then, otherwise ?? Nothing);

    private static UnsupportedException Unsupported(IOperation operation) =>
        new(Constructs.Describe(operation), operation.Syntax);

    private Variable This(SyntaxNode place) => new(TypeOf(function.ContainingType, place), "this");

    private Variable Temporary(TermType type)
    {
        locals.Add(names.Fresh());
        return new(type, locals[locals.Count - 1]);
    }

    private Variable Local(ILocalSymbol local, SyntaxNode place)
    {
        var name = local.IsRef ? throw new UnsupportedException("a ref local", place) : names.Of(local);
        if (SymbolEqualityComparer.Default.Equals(OutsideLambdas(local.ContainingSymbol), function) && !locals.Contains(name))
        {
            locals.Add(name);
        }

        return new(TypeOf(local.Type, place), name);
    }

    private Sequence Statements(IEnumerable<IOperation> operations) => new(operations.Select(Statement).ToEquatableArray());

    private Term Statement(IOperation? operation) => operation switch
    {
        null or IEmptyOperation or ILocalFunctionOperation => Nothing,
        IBlockOperation block => Statements(block.Operations),
        IExpressionStatementOperation statement => Expression(statement.Operation),
        IVariableDeclarationGroupOperation group =>
            Statements(group.Declarations.SelectMany(declaration => declaration.Declarators)),
        IVariableDeclaratorOperation declarator => Declare(declarator),
        IConditionalOperation branch =>
            When(Expression(branch.Condition), Statement(branch.WhenTrue), Statement(branch.WhenFalse)),
        IReturnOperation { Kind: OperationKind.Return } exit => Return(exit),
        IBranchOperation { BranchKind: not BranchKind.GoTo } jump => new Exit(names.Of(jump.Target)),
        ISwitchOperation choice => Switch(choice),
        IWhileLoopOperation { ConditionIsTop: true } loop => Repeat(loop, Expression(loop.Condition!), Nothing, Nothing),
        IWhileLoopOperation loop =>
            Repeat(loop, True, Nothing, When(Expression(loop.Condition!), Nothing, new Exit(names.Of(loop.ExitLabel)))),
        IForLoopOperation loop => InOrder(
            Statements(loop.Before),
            Repeat(loop, loop.Condition is null ? True : Expression(loop.Condition), Nothing, Statements(loop.AtLoopBottom))),
        IForEachLoopOperation loop => ForEach(loop),
        IThrowOperation thrown => Throw(thrown, TermType.Void),
        _ => throw Unsupported(operation),
    };

    private Term Declare(IVariableDeclaratorOperation declarator)
    {
        var local = Local(declarator.Symbol, declarator.Syntax);
        return declarator.GetVariableInitializer() is { } initializer
            ? new Assign(local, Expression(initializer.Value))
            : Nothing;
    }

    private Term Return(IReturnOperation exit) => exit.ReturnedValue is { } value && returned is not null
        ? InOrder(new Assign(returned, Expression(value)), new Exit(ReturnScope))
        : new Exit(ReturnScope);

    private Scope Repeat(ILoopOperation loop, Term condition, Term before, Term after) => new(
        names.Of(loop.ExitLabel),
        new While(condition, InOrder(before, new Scope(names.Of(loop.ContinueLabel), Statement(loop.Body)), after)));

    private Sequence ForEach(IForEachLoopOperation loop)
    {
        var collection = loop.Collection is IConversionOperation { IsImplicit: true } widened ? widened.Operand : loop.Collection;
        if (collection.Type.IsMembers())
        {
            return ForEachMember(loop, collection);
        }

        var elementType = Symbols.ElementTypeOf(collection.Type)
            ?? throw new UnsupportedException("foreach over something other than an array", collection.Syntax);
        var (array, index) = (Temporary(TypeOf(collection)), Temporary(TermType.Int));
        var element = new Element(TypeOf(elementType, collection.Syntax), array, index);
        var target = loop.LoopControlVariable;
        var take = target is IVariableDeclaratorOperation declarator
            ? AssignWidened(Local(declarator.Symbol, target.Syntax), element, target)
            : Deconstruct(target, element, elementType);
        return InOrder(
            new Assign(array, Expression(collection)),
            new Assign(index, Whole(0)),
            Repeat(loop, Test(Op.Less, index, new Length(array)), take, new Assign(
                index, new Operation(TermType.Int, Op.Add, [index, Whole(1)]))));
    }

    private Scope Switch(ISwitchOperation choice)
    {
        var subject = Subject(choice.Value, out var takeSubject);
        var sections = choice.Cases.Select(section => (
            IsDefault: section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default),
            Matches: section.Clauses.Where(clause => clause.CaseKind != CaseKind.Default)
                .Select(clause => Clause(clause, subject))
                .Aggregate(False, Either),
            Body: (Term)Statements(section.Body))).ToList();
        var chain = Enumerable.Reverse(sections).Aggregate(
            sections.Find(section => section.IsDefault).Body ?? Nothing,
            (rest, section) => section.Matches == False ? rest : When(section.Matches, section.Body, rest));
        return new(names.Of(choice.ExitLabel), InOrder(takeSubject, chain));
    }

    private Throw Throw(IThrowOperation thrown, TermType type)
    {
        var message = thrown.Descendants().OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Name == "message")?.Value.ConstantValue.Value as string;
        return new(type, message, thrown.Descendants().Where(IsOutermostPlace).Select(Expression).ToEquatableArray());

        // Variables that the exception's own lambdas and patterns declare have no value here.
        bool IsOutermostPlace(IOperation operation) =>
            RootOf(operation) is { } root && !thrown.Syntax.Span.Contains(root.Locations[0].SourceSpan)
            && Symbols.TermTypeOf(operation.Type) is not null
            && (operation.Parent is not { } parent || RootOf(parent) is null || Symbols.TermTypeOf(parent.Type) is null);

        static ISymbol? RootOf(IOperation? operation) => operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } self => self.Type,
            IFieldReferenceOperation field => RootOf(field.Instance),
            _ => null,
        };
    }

    private static string MemberName(ISymbol member) =>
        CSharpText.Identifier((member as IFieldSymbol)?.CorrespondingTupleField?.Name ?? member.Name);
}
