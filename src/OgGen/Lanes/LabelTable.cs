using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>A parameter's values for up to eight labels, side by side, so that one permutation looks up a whole vector.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LabelTable
{
    internal const int Width = 8;

    private readonly Row row;

    /// <summary>Creates a table of the values, in the order of their labels.</summary>
    public LabelTable(params ReadOnlySpan<double> values) => values.CopyTo(row);

    /// <summary>The value at a position. Any position is safe.</summary>
    public double this[int position] => row[position & (Width - 1)];

    /// <summary>Copies all eight values to a place in a span.</summary>
    public void CopyTo(Span<double> destination, int start) => ((ReadOnlySpan<double>)row).CopyTo(destination[start..]);

    [InlineArray(Width)]
    private struct Row
    {
        private double first;
    }
}
