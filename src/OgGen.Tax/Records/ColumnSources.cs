using System.Numerics;
using System.Runtime.CompilerServices;

namespace OgGen.Tax;

/// <summary>The same value for every record.</summary>
internal sealed class ConstantColumn(double value) : ColumnSource
{
    public override void Read(int start, Span<double> destination) => destination.Fill(value);
}

/// <summary>Values in an array that nothing else changes.</summary>
internal sealed class ArrayColumn(double[] values) : ColumnSource
{
    public override void Read(int start, Span<double> destination) =>
        values.AsSpan(start, destination.Length).CopyTo(destination);
}

/// <summary>Another column's values times a factor.</summary>
internal sealed class ScaledColumn(ColumnSource source, double factor) : ColumnSource
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(int start, Span<double> destination)
    {
        source.Read(start, destination);
        for (; destination.Length >= Vector<double>.Count; destination = destination[Vector<double>.Count..])
        {
            (new Vector<double>(destination) * factor).CopyTo(destination);
        }

        foreach (ref var value in destination)
        {
            value *= factor;
        }
    }
}
