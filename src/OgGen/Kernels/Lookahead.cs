using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace OgGen;

/// <summary>
/// Four columns of the next tile. A large model reads more columns than the processor can follow, and would wait for each
/// in turn. Asking for a little in each turn of a stage's loop hides that wait behind the arithmetic.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lookahead
{
    private readonly nint first;
    private readonly nint second;
    private readonly nint third;
    private readonly nint fourth;

    internal Lookahead(nint first, nint second, nint third, nint fourth) =>
        (this.first, this.second, this.third, this.fourth) = (first, second, third, fourth);

    /// <summary>Starts to fetch one record of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(nint record)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1((double*)first + record);
            Sse.Prefetch1((double*)second + record);
            Sse.Prefetch1((double*)third + record);
            Sse.Prefetch1((double*)fourth + record);
        }
    }
}
