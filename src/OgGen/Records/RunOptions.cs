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

/// <summary>Whether a vector path leaves out work whose result is known. All give the same bits.</summary>
public enum Skipping
{
    /// <summary>For each tile where that is the quicker way.</summary>
    WhereQuicker,

    /// <summary>Wherever it can, however long it takes to find out what.</summary>
    Always,

    /// <summary>Never: the compiled loops do all the work for every record.</summary>
    Never,
}

/// <summary>How to make a pass over records.</summary>
public sealed record RunOptions
{
    internal static RunOptions Default { get; } = new();

    /// <summary>The code that runs calc functions.</summary>
    public KernelPath Path { get; init; }

    /// <summary>Whether to leave out work that zeros, or unchanged parameters, make needless.</summary>
    public Skipping Skipping { get; init; }

    /// <summary>The most threads to use, the caller's included. By default, one for each core.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>The columns to keep, of those that a calc function writes. By default, all of them.</summary>
    public IReadOnlyCollection<Column>? Store { get; init; }

    /// <summary>Stops the pass between two tiles.</summary>
    public CancellationToken CancellationToken { get; init; }
}
