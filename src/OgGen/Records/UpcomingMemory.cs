using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>The memory that the next tile will read, dealt out to the stages that run on this one.</summary>
internal sealed unsafe class UpcomingMemory(int columns)
{
    private const int PieceBytes = Lookahead.LinesPerPiece * Lookahead.LineBytes;
    private const int PiecesPerStage = Tile.Capacity / Lookahead.LinesPerPiece;
    private const int MostPiecesPerColumn = Tile.Capacity * sizeof(double) / PieceBytes;

    private readonly nint[] pieces = GC.AllocateArray<nint>((columns * MostPiecesPerColumn) + PiecesPerStage, pinned: true);
    private readonly nint[] starts = GC.AllocateArray<nint>(columns + 1, pinned: true);
    private int count;
    private int added;
    private int dealt;

    public bool IsEmpty => count == 0;

    /// <summary>
    /// Where each column starts, for plans. There is one for every column of the schema, and the later are stale.
    /// </summary>
    public nint* Columns => (nint*)Unsafe.AsPointer(ref starts[0]);

    public void Clear() => (count, dealt, added) = (0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(nint start, nint end)
    {
        starts[added] = start;
        added = Math.Min(added + 1, columns);
        for (; start < end && count < pieces.Length - PiecesPerStage; start += PieceBytes)
        {
            pieces[count++] = start;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lookahead Next()
    {
        var first = (nint*)Unsafe.AsPointer(ref pieces[dealt]);

        // Once there is nothing left to fetch, a stage asks for memory that is already in the cache.
        for (var spare = count; spare < dealt + PiecesPerStage; spare++)
        {
            pieces[spare] = (nint)first;
        }

        dealt = Math.Min(count, dealt + PiecesPerStage);
        return new(first);
    }
}
