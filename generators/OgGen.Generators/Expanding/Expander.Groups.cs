using System.Globalization;
using OgGen.Generators.Lowering;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Expanding;

// Rules on entities. Any row may be the same record as another, so their variables are loaded and put in order, like memory.
internal sealed partial class Expander
{
    private Node Outermost => graph.Whole(Shapes.OutermostAddress);

    private KernelGraph RunOnGroups()
    {
        var function = Find(entry.Key);
        var values = entry.Values.Select((given, i) => Hold(graph.Make(Op.Shared, given.Type, [], number: i))).ToList();
        var arguments = function.Parameters.Select((parameter, i) => Declare(parameter.Type, i)).ToList();
        entryArguments = [.. arguments.Select(PlaceOf)];
        for (var i = 0; i < arguments.Count; i++)
        {
            if (entry.Arguments[i] is { IsRecord: false } given)
            {
                var source = values[given.Source];
                Write(entryArguments[i], Read(given.Member is null ? source : source.Within(given.Member, arguments[i].Type)));
            }
        }

        var (subject, index) = (Declare(entry.Tables[entry.Subject].Row, -1), Declare(TermType.Int, -2));
        Term[] turn =
        [
            .. arguments.Zip(entry.Arguments, (argument, binding) => !binding.IsRecord ? Term.Nothing : new Term.Assign(
                argument,
                binding.Source == entry.Subject
                    ? subject
                    : BodyLowering.Link(argument.Type, subject, Shapes.OffsetOf(binding.Source)))),
            new Term.Call(
                TermType.Void, entry.Key, new([.. arguments.Select((argument, i) => new Term.Argument(i, argument, false))])),
        ];
        Evaluate(ForEachSubject(subject, index, new Term.Sequence(new(turn))));
        RequireReplacementsUsed();
        return new(graph, effects, []);

        Term.Variable Declare(TermType type, int number)
        {
            var name = FormattableString.Invariant($"#{number}");
            frame.Places[name] = new(variables++, type, "");
            return new(type, name);
        }
    }

    private Term.Sequence ForEachSubject(Term.Variable subject, Term.Variable index, Term body)
    {
        var outermost = Term.Constant.Of(entry.Tables[0].Row, Shapes.OutermostAddress);
        if (entry.Subject == 0)
        {
            return new([new Term.Assign(subject, outermost), body]);
        }

        var list = BodyLowering.Link(TermType.Int, outermost, Shapes.OffsetOf(entry.Subject));
        var turn = new Term.Sequence(
        [
            new Term.Assign(subject, BodyLowering.MemberAt(subject.Type, list, index)),
            body,
            new Term.Assign(index, BodyLowering.Plus(index, Term.Constant.Of(TermType.Int, 1))),
        ]);
        return new(
        [
            new Term.Assign(index, Term.Constant.Of(TermType.Int, 0)),
            new Term.While(new Term.Operation(TermType.Bool, Op.Less, [index, BodyLowering.CountOf(list)]), turn),
        ]);
    }

    private Node Load(Term.Field field)
    {
        var (table, row) = (TableOf(field.Target.Type), Number(field.Target));
        row = table >= 0 ? Existing(table, row) : row;
        if (int.TryParse(field.Name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var offset))
        {
            return TableOf(field.Type) == 0
                ? Outermost
                : graph.Make(Op.Link, TermType.Int, [graph.Apply(Op.Add, row, graph.Whole(offset))]);
        }

        var isFlag = field.Type.Kind == TermKind.Bool;
        var type = isFlag ? TermType.Double : field.Type.Plain;
        var value = graph.Fresh(Op.Load, type, [row, innermostLoop?.Active ?? graph.True], cell: CellOf(table, field));
        return isFlag ? graph.Apply(Op.NotEqual, value, graph.Real(0)) : value;
    }

    private Node Put(Term.Field field, Term source)
    {
        var (table, row, value) = (TableOf(field.Target.Type), Number(field.Target), Number(source));
        row = Existing(table, row);
        if (state is not null && reached != graph.False)
        {
            value.Name ??= value.Op == Op.Constant ? null : field.Name;
            var number = field.Type.Kind == TermKind.Bool ? graph.Select(value, graph.Real(1), graph.Real(0)) : value;
            effects.Add(graph.Fresh(Op.Put, TermType.Void, [row, number, reached], cell: CellOf(table, field)));
        }

        return value;
    }

    // A row that comes straight from the shape is never null.
    private Node Existing(int table, Node row)
    {
        Fault(row.Op == Op.Link ? graph.False : graph.Apply(Op.Equal, row, graph.Whole(0)), "A row is null.");
        return table == 0 ? Outermost : row;
    }

    private int TableOf(TermType row) => entry.IsGrouped ? entry.Tables.ToList().FindIndex(table => table.Row == row) : -1;

    private Cell CellOf(int table, Term.Field field) =>
        (table >= 0 ? aggregates.CellOf(table, field.Name) : null)
            ?? throw new NoVectorFormException($"the member '{field.Name}', which is not a variable of its entities");
}
