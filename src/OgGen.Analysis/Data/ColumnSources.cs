namespace OgGen.Analysis;

/// <summary>Columns that take little or no memory of their own.</summary>
public static class ColumnSources
{
    /// <summary>The same value for every record.</summary>
    public static ColumnSource Constant(double value) => new ConstantColumn(value);

    /// <summary>The values of an array that nothing else changes.</summary>
    public static ColumnSource Of(double[] values) => new ArrayColumn(values);

    /// <summary>Another column's values times a factor.</summary>
    public static ColumnSource Times(this ColumnSource source, double factor) => new ScaledColumn(source, factor);

    internal static double[] ToArray(this ColumnSource source, int count)
    {
        var values = GC.AllocateUninitializedArray<double>(count);
        source.Read(0, values);
        return values;
    }

    private sealed class ConstantColumn(double value) : ColumnSource
    {
        public override void Read(int start, Span<double> destination) => destination.Fill(value);

        public override void ReadAsStored(RecordOrder order, int start, Span<double> destination) => destination.Fill(value);
    }

    private sealed class ArrayColumn(double[] values) : ColumnSource
    {
        public override void Read(int start, Span<double> destination) =>
            values.AsSpan(start, destination.Length).CopyTo(destination);
    }

    private sealed class ScaledColumn(ColumnSource source, double factor) : ColumnSource
    {
        public override void Read(int start, Span<double> destination)
        {
            source.Read(start, destination);
            GrowthKernel.Multiply(destination, factor);
        }

        public override void ReadAsStored(RecordOrder order, int start, Span<double> destination)
        {
            source.ReadAsStored(order, start, destination);
            GrowthKernel.Multiply(destination, factor);
        }
    }
}
