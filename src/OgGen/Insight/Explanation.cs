namespace OgGen;

/// <summary>A value, beside the one that it had in a baseline. Without a baseline the two are the same.</summary>
/// <remarks>A number in a band that only one side has is NaN on the other.</remarks>
/// <param name="Before">The value in the baseline.</param>
/// <param name="Value">The value that is being explained.</param>
public readonly record struct ExplainedValue(double Before, double Value)
{
    /// <summary>Whether the two differ.</summary>
    public bool IsChanged => !Before.Equals(Value);

    /// <summary>Whether both are zero.</summary>
    public bool IsZero => Before == 0 && Value == 0;
}

/// <summary>One record under some values of the parameters.</summary>
/// <typeparam name="TValues">The generated struct of values.</typeparam>
/// <param name="Records">Records that hold its inputs and all its results.</param>
/// <param name="Index">Its position among them.</param>
/// <param name="Values">The values under which it was calculated.</param>
public sealed record ExplainedRecord<TValues>(RecordSet Records, int Index, TValues Values)
    where TValues : struct, IParameterValues
{
    internal double this[Column column] => Records.Total(column, Index);
}

/// <summary>How one variable of one record came about: a tree of rules, values and parameters.</summary>
/// <param name="Column">The variable.</param>
/// <param name="Amount">Its value.</param>
/// <param name="Rules">The calc functions that set it; none for an input.</param>
/// <param name="Parameters">The parameters of those rules that bear on this record, each for the record's own labels.</param>
/// <param name="Sources">The variables that it is worked out from.</param>
/// <param name="IsRepeat">Whether it is explained elsewhere in the tree, and so has nothing beneath it here.</param>
public sealed record Explanation(
    Column Column,
    ExplainedValue Amount,
    IReadOnlyList<string> Rules,
    IReadOnlyList<(ParameterElement Element, ExplainedValue Amount)> Parameters,
    IReadOnlyList<Explanation> Sources,
    bool IsRepeat)
{
    /// <summary>Explains a variable. Each result is opened once, where it stands nearest to the root.</summary>
    /// <param name="variable">The root of the tree.</param>
    /// <param name="graph">The model's <c>DescribeX()</c>.</param>
    /// <param name="bind">
    /// The model's <c>BindX</c>, for one kind of record. It is run on this record to find the parameters that bear on it.
    /// </param>
    /// <param name="record">The record.</param>
    /// <param name="baseline">The same record under other values, to compare with.</param>
    /// <param name="keepZeros">
    /// Whether to keep variables and parameters that are zero. Those of a root that is zero always are.
    /// </param>
    public static Explanation Of<TValues>(
        Column variable,
        DependencyGraph graph,
        Func<TValues, Kernel> bind,
        ExplainedRecord<TValues> record,
        ExplainedRecord<TValues>? baseline = null,
        bool keepZeros = false)
        where TValues : struct, IParameterValues =>
        Of(
            variable,
            graph,
            new ExplainedSide<TValues>(record, bind),
            baseline is null ? null : new ExplainedSide<TValues>(baseline, bind),
            keepZeros);

    internal static Explanation Of(
        Column variable, DependencyGraph graph, ExplainedSide record, ExplainedSide? baseline, bool keepZeros)
    {
        var before = baseline ?? record;
        ExplainedValue Amount(Column column) => new(before[column], record[column]);
        bool Keeps(Column parent, ExplainedValue amount) =>
            keepZeros || !amount.IsZero || (parent == variable && Amount(variable).IsZero);
        IEnumerable<Column> Sources(Column column) =>
            (graph.Find(column)?.Columns ?? []).Where(source => source != column && Keeps(column, Amount(source)));

        var openedUnder = new Dictionary<Column, Column?> { [variable] = null };
        for (var queue = new Queue<Column>([variable]); queue.TryDequeue(out var parent);)
        {
            foreach (var source in Sources(parent).Where(source => openedUnder.TryAdd(source, parent)))
            {
                queue.Enqueue(source);
            }
        }

        ExplainedSide[] sides = baseline is null ? [record] : [record, baseline];
        var elements = ExplainedSide.ElementsOf(sides).ToLookup(element => element.Parameter.Name);
        return Node(variable, null);

        Explanation Node(Column column, Column? parent) => graph.Find(column) switch
        {
            null => new(column, Amount(column), [], [], [], IsRepeat: false),
            var definition when openedUnder[column] != parent =>
                new(column, Amount(column), definition.Rules, [], [], IsRepeat: true),
            var definition => new(
                column,
                Amount(column),
                definition.Rules,
                [
                    .. from element in definition.Parameters.SelectMany(name => elements[name])
                       orderby element.Parameter.Index
                       let amount = new ExplainedValue(before.ValueOf(element), record.ValueOf(element))
                       where Keeps(column, amount) && sides.Any(side => side.Moves(element, column))
                       select (element, amount),
                ],
                [.. Sources(column).Select(source => Node(source, column))],
                IsRepeat: false),
        };
    }
}
