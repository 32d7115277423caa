using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using OgGen.Generators.Lowering;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Expanding;

/// <summary>
/// Runs a calc function on symbols, to get its graph: calls are inlined, both sides of a branch are taken, and variables
/// disappear. This part has the entry and the variables.
/// </summary>
internal sealed partial class Expander
{
    private readonly EntryModel entry;
    private readonly Graph graph = new();
    private readonly Aggregates aggregates;
    private readonly List<Node> effects = [];
    private readonly List<Node> mentions = [];
    private readonly bool marksDefinitions;
    private readonly CancellationToken cancellation;

    // What each variable holds. Null where no record can get to.
    private ImmutableSortedDictionary<int, Value>? state = ImmutableSortedDictionary<int, Value>.Empty;
    private Frame frame = new(null, null);
    private int variables;

    private Expander(EntryModel entry, bool marksDefinitions, CancellationToken cancellation)
    {
        (this.entry, this.marksDefinitions, this.cancellation) = (entry, marksDefinitions, cancellation);
        aggregates = new(graph, entry.Tables);
        functions = entry.Functions.ToDictionary(function => function.Key);
        reached = graph.True;
    }

    /// <param name="entry">The calc function.</param>
    /// <param name="marksDefinitions">Whether to keep each write to a column as a node, to learn what feeds what.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static KernelGraph Expand(EntryModel entry, bool marksDefinitions, CancellationToken cancellation) =>
        entry.IsGrouped
            ? new Expander(entry, marksDefinitions: false, cancellation).RunOnGroups()
            : new Expander(entry, marksDefinitions, cancellation).Run();

    private KernelGraph Run()
    {
        var rows = entry.Tables.Select((table, i) => Declare("row", i, graph.Make(Op.Row, table.Row, [], number: i))).ToList();
        var values = entry.Values.Select((given, i) => Declare("values", i, graph.Make(Op.Shared, given.Type, [], number: i)))
            .ToList();
        var function = Find(entry.Key);
        entryArguments = [.. entry.Arguments.Select(
            (binding, i) => Bind(binding, (binding.IsRecord ? rows : values)[binding.Source], function.Parameters[i].Type))];
        var returned = Inline(function, entryArguments);
        foreach (var column in state is null ? [] : entry.Returns)
        {
            var value = column.Field is null ? returned : aggregates.Get(returned, column.Field, column.Type);
            Write(rows[column.Table].Within(column.Member, column.Type), value);
        }

        RequireReplacementsUsed();
        effects.AddRange(state is null ? [] : rows.SelectMany((row, table) => Stores(table, Read(row))).ToList());
        return new(graph, effects, mentions);

        Place Declare(string kind, int position, Node value) => frame.Places[$"{kind}#{position}"] = Hold(value);

        Place Bind(Binding binding, Place source, TermType type) =>
            (binding.Member is null ? source : source.Within(binding.Member, type)) is var place && binding.Modifier.Length > 0
                ? place
                : Hold(Read(place));
    }

    private IEnumerable<Node> Stores(int table, Value row)
    {
        var (start, end) = (graph.Make(Op.Row, entry.Tables[table].Row, [], number: table), Aggregates.Open(row));
        foreach (var column in entry.Tables[table].Columns.Where(
            column => end.Original != start || end.Fields.ContainsKey(column.Member)))
        {
            if (aggregates.Get(end, column.Member, column.Type) is Node value
                && value != aggregates.Get(start, column.Member, column.Type))
            {
                var number = column.Type.Kind == TermKind.Bool ? graph.Select(value, graph.Real(1), graph.Real(0)) : value;
                yield return graph.Fresh(Op.Store, TermType.Void, [number], cell: new(table, column));
            }
        }
    }

    private Value Evaluate(Term term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        cancellation.ThrowIfCancellationRequested();
        return state is null ? graph.Default(term.Type) : term switch
        {
            Term.Constant constant => graph.Constant(constant.Type, constant.Value),
            Term.Variable variable => Read(PlaceOf(variable)),
            Term.Shared shared => Shared(shared),
            Term.Field { Target.Type.Kind: TermKind.Int } field => Load(field),
            Term.Assign { Target: Term.Field { Target.Type.Kind: TermKind.Int } field } assign => Put(field, assign.Value),
            Term.Field field => aggregates.Get(Evaluate(field.Target), field.Name, field.Type, field.Visibility),
            Term.Length length => Length(Evaluate(length.Array)),
            Term.Element element => Element(element),
            Term.LookUp lookUp => LookUp(lookUp),
            Term.Operation operation => Operate(operation),
            Term.Library call => graph.Make(Op.Library, call.Type, [.. call.Arguments.Select(LibraryArgument)], call.Method),
            Term.Construct construct => Construct(construct),
            Term.Assign assign => Write(PlaceOf(assign.Target), Evaluate(assign.Value)),
            Term.Sequence sequence => sequence.Terms.Aggregate((Value)graph.Nothing, (_, next) => Evaluate(next)),
            Term.If choice =>
                Branch(Number(choice.Condition), () => Evaluate(choice.Then), () => Evaluate(choice.Else), choice.Type),
            Term.Scope scope => Scope(scope),
            Term.Exit exit => Leave(exit.Name),
            Term.While loop => Repeat(loop),
            Term.Call call => Call(call),
            Term.Throw thrown => Throw(thrown),
            _ => throw new ArgumentException($"Unknown term {term.GetType().Name}.", nameof(term)),
        };
    }

    private Node Number(Term term) => Evaluate(term) as Node ?? throw new NoVectorFormException("a comparison of whole structs");

    private Node Shared(Term.Shared shared)
    {
        var node = graph.Make(Op.Shared, shared.Type, [], shared.Code);
        node.Visibility = shared.Visibility;
        return node;
    }

    private Value Construct(Term.Construct construct) => construct.Fields.Aggregate(
        construct.Original is null ? graph.Default(construct.Type) : Evaluate(construct.Original),
        (whole, field) => Aggregates.With(whole, construct.Type, field.Name, Evaluate(field.Value)));

    private Place PlaceOf(Term term)
    {
        if (term is Term.Field field)
        {
            return PlaceOf(field.Target).Within(field.Name, field.Type, field.Visibility);
        }

        // A local function sees the variables of the function that it is local to, which is among its callers.
        var variable = (Term.Variable)term;
        for (var owner = frame; ; owner = owner.Caller!)
        {
            if (owner.Places.TryGetValue(variable.Name, out var place))
            {
                return place.Whole is null ? place with { Type = variable.Type } : place;
            }
        }
    }

    private Place Hold(Value value)
    {
        state = state?.SetItem(variables, value);
        return new(variables++, value.Type, "");
    }

    private Value Read(Place place) =>
        place.Whole is { } whole ? aggregates.Get(Read(whole), place.Name, place.Type, place.Visibility)
        : state is not null && state.TryGetValue(place.Variable, out var value) ? value
        : graph.Default(place.Type);

    private Value Write(Place place, Value value)
    {
        if (value is Node { Op: not (Op.Constant or Op.Input), Name: null } node
            && VariableNames.AuthorsPart(place.Name) is { Length: > 0 } name)
        {
            node.Name = name;
        }

        if (place.Whole is { } whole)
        {
            Write(whole, Aggregates.With(Read(whole), whole.Type, place.Name, marksDefinitions ? Marked(place, value) : value));
        }
        else
        {
            state = state?.SetItem(place.Variable, value);
        }

        return value;
    }

    private Value Marked(Place field, Value value)
    {
        var table = entry.Tables.ToList().FindIndex(table => table.Row == field.Whole!.Type);
        return table >= 0 && aggregates.CellOf(table, field.Name) is { } cell
            ? graph.Fresh(Op.Definition, value.Type, [(Node)value], cell: cell)
            : value;
    }

    /// <summary>A variable, or a field within <paramref name="Whole"/>.</summary>
    private sealed record Place(int Variable, TermType Type, string Name, Place? Whole = null, Visibility? Visibility = null)
    {
        public Place Within(string field, TermType type, Visibility? visibility = null) =>
            new(Variable, type, field, this, visibility);
    }
}
