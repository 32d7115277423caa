namespace OgGen.Analysis;

/// <summary>A line on the way to a result.</summary>
/// <param name="Column">An input or a result.</param>
/// <param name="Amount">Its value.</param>
/// <param name="Parameters">The parameters that first take effect here.</param>
public sealed record ExplainedLine(
    Column Column, ExplainedValue Amount, IReadOnlyList<(ParameterElement Element, ExplainedValue Amount)> Parameters);

/// <summary>How one record's results came about.</summary>
public static class Explaining
{
    /// <summary>The whole tree of rules, values and parameters behind a variable.</summary>
    /// <param name="calculation">The records under the law to explain.</param>
    /// <param name="record">The record's position.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="baseline">The same records under another law, to compare with.</param>
    /// <param name="keepZeros">Whether to keep variables and parameters that are zero.</param>
    public static Explanation Explain(
        this Calculation calculation, int record, Column variable, Calculation? baseline = null, bool keepZeros = false) =>
        Explanation.Of(
            variable,
            calculation.Law.Rules.Graph(),
            new Side(calculation, record),
            baseline is null ? null : new Side(baseline, record),
            keepZeros);

    /// <summary>
    /// The way to a variable, without what had no effect: the inputs, and then the results in the order of the model's outline.
    /// </summary>
    /// <inheritdoc cref="Explain"/>
    public static IReadOnlyList<ExplainedLine> Steps(
        this Calculation calculation, int record, Column variable, Calculation? baseline = null)
    {
        var graph = calculation.Law.Rules.Graph();
        Side[] sides = baseline is null ? [new(calculation, record)] : [new(baseline, record), new(calculation, record)];
        ExplainedValue Amount(Column column) => new(sides[0][column], sides[^1][column]);

        // What feeds only results that are zero had no effect.
        var feeding = new HashSet<Column> { variable };
        for (var queue = new Queue<Column>([variable]); queue.TryDequeue(out var result);)
        {
            foreach (var source in (graph.Find(result)?.Columns ?? [])
                .Where(source => !Amount(source).IsZero && feeding.Add(source)))
            {
                queue.Enqueue(source);
            }
        }

        var outline = calculation.Model.Outline.Contains(variable)
            ? calculation.Model.Outline.TakeWhile(line => line != variable).Where(line => !Amount(line).IsZero)
                .Intersect(DependencyTrace.Feeding(graph, variable).Nodes.Select(reached => reached.Node.Column).OfType<Column>())
            : graph.Definitions.Select(result => result.Column).Where(result => result != variable && feeding.Contains(result));
        Column[] lines = [.. outline.Where(line => graph.Find(line) is not null), variable];
        var used = (
            from element in ExplainedSide.ElementsOf(sides)
            let amount = new ExplainedValue(sides[0].ValueOf(element), sides[^1].ValueOf(element))
            where !amount.IsZero && (amount.IsChanged || amount.Value < SchemaYears.NoLimit)
            let moved = sides.Where(side => side.Has(element)).SelectMany(side => side.Nudged(element, lines)).ToHashSet()
            where moved.Contains(variable) || (moved.Count > 0 && Amount(variable).IsZero)
            select (Line: lines.First(moved.Contains), Used: (element, amount))).ToLookup(one => one.Line, one => one.Used);
        var inputs = calculation.Model.Variables.Where(
            input => input.Kind == ColumnKind.Input && input != variable && feeding.Contains(input) && !lines.Contains(input));
        return [.. inputs.Concat(lines).Select(line => new ExplainedLine(line, Amount(line), [.. used[line]]))];
    }

    /// <summary>One record under one law, calculated alone.</summary>
    private sealed class Side : ExplainedSide
    {
        private readonly Calculation calculation;
        private readonly ModelRecords inputs;
        private readonly ModelRecords shown;

        public Side(Calculation calculation, int record)
        {
            (this.calculation, inputs) = (calculation, calculation.Inputs().Pick([record]));
            shown = calculation.Calculate(calculation.Model.Variables);
            Record = record;
        }

        public override IEnumerable<ParameterElement> Elements => calculation.Values.Elements;

        private int Record { get; }

        public override double this[Column column] => shown.Value(column, Record);

        public override double this[ParameterElement element] => calculation.Values[element];

        /// <summary>Those of some results that a small change in a parameter moves.</summary>
        public IEnumerable<Column> Nudged(ParameterElement element, Column[] results)
        {
            var value = this[element];
            var step = element.Type == ParameterType.Real ? Math.Abs(value) * 1e-6 : 1;
            double[] others = element.Parameter.Type == ParameterType.Boolean ? [1 - value] : [value - step, value + step];
            return
                from other in others
                let outcome = Try(element, other)
                from result in outcome is null ? [] : results
                where !outcome!(result).Equals(Actual(result))
                select result;
        }

        protected override Func<Column, double> Run(ParameterElement? element, double value)
        {
            var records = inputs.Clone();
            calculation.Law.Rules.Bind(element is null ? calculation.Values : calculation.Values.With(element, value), records)
                .Run(records.First, new() { Path = KernelPath.Scalar });
            return column => records.Value(column, 0);
        }
    }
}
