using System.Buffers;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>A host's source whose values are in a stored order.</summary>
internal sealed class ArrangedColumn(RecordOrder own, ColumnSource byPosition) : ColumnSource
{
    // Looking up this many values one at a time takes about as long as decoding the whole column.
    private readonly int mostLookUps = own.Count / 32;

    private StoredColumn? byRow;
    private int lookUps;

    public override void Read(int start, Span<double> destination)
    {
        if (byRow is null && destination.Length == own.Count)
        {
            ReadAll(destination);
        }
        else if (byRow is null && (lookUps += destination.Length) <= mostLookUps)
        {
            for (var i = 0; i < destination.Length; i++)
            {
                byPosition.Read(own.Positions[start + i], destination.Slice(i, 1));
            }
        }
        else
        {
            (byRow ?? Decode()).Read(start, destination);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadAsStored(RecordOrder order, int start, Span<double> destination)
    {
        if (order == own)
        {
            byPosition.Read(start, destination);
        }
        else
        {
            base.ReadAsStored(order, start, destination);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool IsZero(RecordOrder? order, int start, int count) =>
        order == own && byPosition.IsZero(null, start, count);

    private StoredColumn Decode()
    {
        var decoded = new StoredColumn(ColumnType.Real, own.Count, null, null);
        ReadAll(decoded.As<double>());
        return byRow = decoded;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadAll(Span<double> destination)
    {
        var piece = ArrayPool<double>.Shared.Rent(16 * Tile.Capacity);
        for (var start = 0; start < own.Count; start += piece.Length)
        {
            var rows = own.Rows.Slice(start, Math.Min(piece.Length, own.Count - start));
            byPosition.Read(start, piece.AsSpan(0, rows.Length));
            for (var i = 0; i < rows.Length; i++)
            {
                destination[rows[i]] = piece[i];
            }
        }

        ArrayPool<double>.Shared.Return(piece);
    }
}
