using System.Numerics;
using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>Multiplies inputs by their growth factors for one year.</summary>
internal sealed class GrowthKernel : Kernel
{
    // The formulas for each list of columns, so that all years share their plans.
    private static readonly ConditionalWeakTable<RecordSchema, Dictionary<string, KernelFormulas>> Known = [];

    private readonly Column[] columns;
    private readonly double[] factors;

    private GrowthKernel(RecordSchema schema, Column[] columns, int[] indices, double[] factors)
        : base(new(schema, indices, indices)) =>
        (this.columns, this.factors, Formulas) = (columns, factors, FormulasOf(schema, indices));

    protected override KernelFormulas? Formulas { get; }

    /// <returns>Null if no input of this kind of record grows.</returns>
    public static GrowthKernel? For(RecordSchema schema, DataGrowth growth, int year)
    {
        var (columns, factors) = (new List<Column>(), new List<double>());
        foreach (var group in growth.Columns)
        {
            foreach (var column in group.Columns.Where(column => schema.Find(column.Name) == column))
            {
                columns.Add(column);
                factors.Add(growth.Factors[group.Factor, year]);
            }
        }

        return columns.Count == 0 ? null : new(schema, [.. columns], [.. columns.Select(column => column.Index)], [.. factors]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> values, double factor)
    {
        for (; values.Length >= Vector<double>.Count; values = values[Vector<double>.Count..])
        {
            (new Vector<double>(values) * factor).CopyTo(values);
        }

        foreach (ref var value in values)
        {
            value *= factor;
        }
    }

    protected override void GetUniforms(Span<double> values) => factors.CopyTo(values[1..]);

    protected override void RunScalar(Tile tile, Tile[] beside, ref int record)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            Multiply(tile[columns[i]], factors[i]);
        }
    }

    private static KernelFormulas? FormulasOf(RecordSchema schema, int[] indices)
    {
        var text = string.Concat(indices.Select((column, i) => FormattableString.Invariant(
            $"Input 0 {column}; Uniform {i + 1}; Multiply {4 * i} {(4 * i) + 1}; Store {(4 * i) + 2} 0 {column};")));
        var known = Known.GetOrCreateValue(schema);
        lock (known)
        {
            return indices.Distinct().Count() < indices.Length ? null
                : known.TryGetValue(text, out var formulas) ? formulas
                : known[text] = new(indices.Length + 1, text);
        }
    }
}
