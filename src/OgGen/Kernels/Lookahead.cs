using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace OgGen;

/// <summary>
/// Part of the next tile's data. A large model reads more columns than the processor can follow, and would wait for each
/// in turn. Asking for a cache line with each record of a stage's loop hides that wait behind the arithmetic.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct Lookahead
{
    internal const int LinesPerPiece = 8;
    internal const int LineBytes = 64;

    private readonly nint* pieces;

    /// <param name="pieces">Where each run of lines starts. There must be a line for every record of a full tile.</param>
    internal Lookahead(nint* pieces) => this.pieces = pieces;

    /// <summary>Starts to fetch the lines of one turn of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int record, int width)
    {
        if (!Sse.IsSupported)
        {
            return;
        }

        var line = (byte*)pieces[(uint)record / LinesPerPiece] + ((uint)record % LinesPerPiece * LineBytes);
        PrefetchPair(line);
        if (width > 2)
        {
            PrefetchPair(line + (2 * LineBytes));
        }

        if (width > 4)
        {
            PrefetchPair(line + (4 * LineBytes));
            PrefetchPair(line + (6 * LineBytes));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PrefetchPair(byte* line)
    {
        Sse.Prefetch1(line);
        Sse.Prefetch1(line + LineBytes);
    }
}
