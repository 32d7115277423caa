namespace OgGen.Benchmarks.Workloads;

/// <summary>The speed of memory: all cores copy far more than the caches hold.</summary>
public class Bandwidth
{
    public const long BytesMoved = 2L * Length * sizeof(double);

    private const int Length = 1 << 25;

    private readonly double[] source = [.. Enumerable.Repeat(1.0, Length)];
    private readonly double[] target = new double[Length];

    [Benchmark]
    public void Copy()
    {
        var share = Length / Environment.ProcessorCount;
        Parallel.For(
            0, Environment.ProcessorCount, core => source.AsSpan(core * share, share).CopyTo(target.AsSpan(core * share)));
    }
}
