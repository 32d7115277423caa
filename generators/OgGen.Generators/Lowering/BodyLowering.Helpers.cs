using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// The methods of the run time's Members<T>, step for step, with the lambda written into the loop.
internal sealed partial class BodyLowering
{
    private Sequence Helper(IInvocationOperation call, IOperation members)
    {
        if (call.Arguments.LastOrDefault()?.Value is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda }
            || lambda.Body.Operations is not [IReturnOperation { ReturnedValue: { } body }])
        {
            throw new UnsupportedException($"'{call.TargetMethod.Name}' without a lambda that is one expression", call.Syntax);
        }

        var list = Subject(members, out var take);
        var member =
            new Variable(TypeOf(EntitySymbols.MemberOf(members.Type!), call.Syntax), names.Of(lambda.Symbol.Parameters[0]));
        locals.Add(member.Name);
        var each = new Each(list, Temporary(TermType.Int), member, Expression(body));
        return InOrder(take, call.TargetMethod.Name switch
        {
            "Sum" => Total(each, TermType.Double, each.Value),
            "CountOf" => Total(each, TermType.Int, OneIf(each.Value)),
            "Any" => Finds(each, each.Value),
            "All" => Not(Finds(each, Not(each.Value))),
            "Max" => Best(each, Op.Greater, wantsMember: false),
            "Min" => Best(each, Op.Less, wantsMember: false),
            "MaxBy" => Best(each, Op.Greater, wantsMember: true),
            "MinBy" => Best(each, Op.Less, wantsMember: true),
            "Rank" => Rank(each, call.Arguments[0].Value),
            _ => throw Unsupported(call),
        });
    }

    private static If OneIf(Term condition) => new(TermType.Int, condition, Whole(1), Whole(0));

    private Sequence Total(Each each, TermType type, Term amount)
    {
        var total = Temporary(type);
        return InOrder(
            new Assign(total, Constant.Of(type, 0)),
            each.Do(new Assign(total, new Operation(type, Op.Add, [total, amount]))),
            total);
    }

    // The condition is not tried on later members, but the loop still takes every turn, and so is the same for all groups.
    private Sequence Finds(Each each, Term condition)
    {
        var isFound = Temporary(TermType.Bool);
        return InOrder(new Assign(isFound, False), each.Do(new Assign(isFound, Either(isFound, condition))), isFound);
    }

    private Sequence Best(Each each, Op beats, bool wantsMember)
    {
        var (best, amount, theirs) = (Temporary(each.Member.Type), Temporary(TermType.Double), Temporary(TermType.Double));
        var isEmpty = wantsMember ? Test(Op.Equal, CountOf(each.List), Whole(0)) : False;
        return InOrder(
            When(isEmpty, new Throw(TermType.Void, "There are no members to choose from.", [])),
            new Assign(best, Constant.Of(best.Type, 0)),
            new Assign(amount, Constant.Of(amount.Type, 0)),
            each.Do(
                new Assign(theirs, each.Value),
                When(
                    Either(Test(Op.Equal, each.Index, Whole(0)), Test(beats, theirs, amount)),
                    InOrder(new Assign(best, each.Member), new Assign(amount, theirs)))),
            wantsMember ? best : amount);
    }

    private Sequence Rank(Each each, IOperation ranked)
    {
        var (member, own, theirs) = (Subject(ranked, out var take), Temporary(TermType.Double), Temporary(TermType.Double));
        var (isPast, isSame) = (Temporary(TermType.Bool), Test(Op.Equal, each.Member, member));
        var isAhead = Both(Not(isSame), Either(Test(Op.Greater, theirs, own), Both(Test(Op.Equal, theirs, own), Not(isPast))));
        return InOrder(
            take,
            new Assign(each.Member, member),
            new Assign(own, each.Value),
            new Assign(isPast, False),
            Total(
                each,
                TermType.Int,
                InOrder(new Assign(theirs, each.Value), new Assign(isPast, Either(isPast, isSame)), OneIf(isAhead))));
    }

    /// <summary>A loop over a list, in which <paramref name="Value"/> is the lambda's for the member in hand.</summary>
    private sealed record Each(Variable List, Variable Index, Variable Member, Term Value)
    {
        public Sequence Do(params Term[] steps) => InOrder(
            new Assign(Index, Whole(0)),
            new While(
                Test(Op.Less, Index, CountOf(List)),
                InOrder(
                    new Assign(Member, MemberAt(Member.Type, List, Index)),
                    InOrder(steps),
                    new Assign(Index, Plus(Index, Whole(1))))));
    }
}
