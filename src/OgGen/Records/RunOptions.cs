namespace OgGen;

/// <summary>The code that runs a calc function. All give the same bits.</summary>
public enum KernelPath
{
    /// <summary>The widest that the processor accelerates.</summary>
    Fastest,

    /// <summary>Eight records at a time. Without AVX-512 it is emulated, slowly.</summary>
    Vector512,

    /// <summary>As many records as <see cref="System.Numerics.Vector{T}"/> holds: four with AVX2, two with NEON.</summary>
    Portable,

    /// <summary>The plain method, one record at a time. Breakpoints in it are hit.</summary>
    Scalar,
}

/// <summary>How to make a pass over records.</summary>
public sealed record RunOptions
{
    internal static RunOptions Default { get; } = new();

    /// <summary>The code that runs calc functions.</summary>
    public KernelPath Path { get; init; }

    /// <summary>The most threads to use, the caller's included. By default, one for each core.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>The columns to keep, of those that a calc function writes. By default, all of them.</summary>
    public IReadOnlyCollection<Column>? Store { get; init; }

    /// <summary>Stops the pass between two tiles.</summary>
    public CancellationToken CancellationToken { get; init; }
}
