using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// An order in which to store records, so that those alike share a tile. A <i>row</i> is a record's place in the user's order,
/// and a <i>position</i> its place as stored. Both count from zero. Sets line up as stored only if they share the same object.
/// </summary>
public sealed class RecordOrder
{
    private readonly int[] rows;
    private int[]? positions;

    /// <summary>Creates an order from the row at each position.</summary>
    /// <exception cref="ArgumentException">Some row is missing or repeated.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RecordOrder(ReadOnlySpan<int> rows)
    {
        this.rows = rows.ToArray();
        var isSeen = new bool[rows.Length];
        foreach (var row in rows)
        {
            if ((uint)row >= (uint)isSeen.Length || isSeen[row])
            {
                throw new ArgumentException($"Each of the {rows.Length} rows must come once, and {row} does not.", nameof(rows));
            }

            isSeen[row] = true;
        }
    }

    /// <summary>The number of records.</summary>
    public int Count => rows.Length;

    /// <summary>The row at each position.</summary>
    public ReadOnlySpan<int> Rows => rows;

    /// <summary>The position of each row.</summary>
    public ReadOnlySpan<int> Positions => positions ??= Inverse(rows);

    /// <summary>Orders rows by a key for each, least first. Rows with equal keys keep their order.</summary>
    public static RecordOrder ByKey(ReadOnlySpan<long> keys)
    {
        var (sorted, rows) = (keys.ToArray(), Enumerable.Range(0, keys.Length).ToArray());
        Array.Sort(sorted, rows);
        for (var (first, next) = (0, 1); first < rows.Length; next++)
        {
            if (next == rows.Length || sorted[next] != sorted[first])
            {
                Array.Sort(rows, first, next - first);
                first = next;
            }
        }

        return new(rows);
    }

    /// <summary>
    /// Puts together the records that have zeros and codes in the same inputs, so that a kernel can leave out the most work.
    /// Finding the order and arranging the records takes as long as some tens of passes, so it is for data that are used again.
    /// </summary>
    /// <param name="records">The inputs.</param>
    /// <param name="kernel">The model, under a law like those to come. The order is right for any other too.</param>
    public static RecordOrder ByShape(RecordSet records, Kernel kernel) => ByKey(ShapeKeys.Of(records, kernel));

    /// <summary>A column, from a source that gives its values by position in this order.</summary>
    public ColumnSource Column(ColumnSource byPosition) => new ArrangedColumn(this, byPosition);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Inverse(int[] rows)
    {
        var inverse = new int[rows.Length];
        for (var position = 0; position < rows.Length; position++)
        {
            inverse[rows[position]] = position;
        }

        return inverse;
    }
}
