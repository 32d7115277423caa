using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// Patterns, which become tests.
internal sealed partial class BodyLowering
{
    private Sequence IsPattern(IIsPatternOperation test)
    {
        var subject = Subject(test.Value, out var take);
        return InOrder(take, Matches(test.Pattern, subject));
    }

    private Sequence SwitchExpression(ISwitchExpressionOperation choice)
    {
        var (subject, type) = (Subject(choice.Value, out var take), TypeOf(choice));
        var arms = choice.Arms.Select(
            arm => (Matches: Guarded(Matches(arm.Pattern, subject), arm.Guard), Value: Expression(arm.Value)))
            .ToList();
        Term unmatched = new Throw(type, "No arm of a switch expression matches.", []);
        return InOrder(
            take, Enumerable.Reverse(arms).Aggregate(unmatched, (rest, arm) => new If(type, arm.Matches, arm.Value, rest)));
    }

    private Term Clause(ICaseClauseOperation clause, Term subject) => clause switch
    {
        ISingleValueCaseClauseOperation single => IsConstant(subject, single.Value),
        IPatternCaseClauseOperation pattern => Guarded(Matches(pattern.Pattern, subject), pattern.Guard),
        _ => throw Unsupported(clause),
    };

    private Term Guarded(Term matches, IOperation? guard) => guard is null ? matches : Both(matches, Expression(guard));

    private Term Matches(IPatternOperation pattern, Term subject) => pattern switch
    {
        _ when RowMatches(pattern, subject) is { } test => test,
        IDiscardPatternOperation => True,
        IConstantPatternOperation constant => IsConstant(subject, constant.Value),
        IRelationalPatternOperation relation when subject.Type.FitsLane =>
            Test(BinaryOps[relation.OperatorKind], subject, Expression(relation.Value)),
        INegatedPatternOperation negated => Not(Matches(negated.Pattern, subject)),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
            Both(Matches(both.LeftPattern, subject), Matches(both.RightPattern, subject)),
        IBinaryPatternOperation either => Either(Matches(either.LeftPattern, subject), Matches(either.RightPattern, subject)),
        IDeclarationPatternOperation declaration when declaration.MatchesNull || AlwaysMatches(declaration) =>
            Capture(declaration.DeclaredSymbol, subject, pattern),
        IRecursivePatternOperation parts when AlwaysMatches(parts) => MatchesParts(parts, subject),
        _ => throw Unsupported(pattern),
    };

    private static bool AlwaysMatches(IPatternOperation pattern) =>
        pattern.InputType.IsValueType && SymbolEqualityComparer.Default.Equals(pattern.InputType, pattern.NarrowedType);

    private Operation IsConstant(Term subject, IOperation constant) => constant.ConstantValue.Value switch
    {
        // Unlike ==, the pattern double.NaN matches.
        double.NaN when subject.Type.FitsLane => Test(Op.NotEqual, subject, subject),
        var value when subject.Type.FitsLane || value is string => Test(Op.Equal, subject, Expression(constant)),
        _ => throw Unsupported(constant.Parent!),
    };

    private Term Capture(ISymbol? declared, Term subject, IOperation place) =>
        declared is ILocalSymbol local ? InOrder(new Assign(Local(local, place.Syntax), subject), True) : True;

    private Term MatchesParts(IRecursivePatternOperation pattern, Term subject)
    {
        var parts = pattern.DeconstructionSubpatterns.IsEmpty ? [] : Parts(subject, pattern.InputType, pattern);
        var positional = pattern.DeconstructionSubpatterns.Select((part, i) => Matches(part, parts[i].Term));
        var named = pattern.PropertySubpatterns.Select(part => part.Member switch
        {
            IFieldReferenceOperation { Field: var field } =>
                Matches(part.Pattern, Member(subject, field, field.Type, part.Syntax)),
            IPropertyReferenceOperation { Property: var property } when property.IsAutomatic() =>
                Matches(part.Pattern, Member(subject, property, property.Type, part.Syntax)),
            _ => throw Unsupported(part.Member),
        });
        return positional.Concat(named).Append(Capture(pattern.DeclaredSymbol, subject, pattern)).Aggregate(True, Both);
    }
}
