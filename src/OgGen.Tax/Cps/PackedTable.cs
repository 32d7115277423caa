using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OgGen.Tax.Packing;

/// <summary>Reads the directory of a packed table. A column's bytes are not touched until its values are.</summary>
internal sealed class PackedTable
{
    private readonly Func<Stream> open;
    private readonly long dataStart;
    private int dataLength;

    /// <param name="open">Opens the table's bytes afresh, as a stream that can seek.</param>
    public PackedTable(Func<Stream> open)
    {
        this.open = open;
        using var reader = new BinaryReader(open());
        if (reader.ReadString() != PackedFormat.Signature)
        {
            throw new InvalidDataException("This is not a packed table of a known version.");
        }

        RowCount = reader.ReadInt32();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var (name, anchor) = (reader.ReadString(), reader.ReadString());
            Columns[name] = anchor.Length == 0
                ? NextRun(reader)
                : new DerivedColumn(Columns[anchor], ReadRatios(reader), NextRun(reader), NextRun(reader));
        }

        dataStart = reader.BaseStream.Position;
    }

    public int RowCount { get; }

    /// <summary>Each column's values, as they are stored.</summary>
    public Dictionary<string, ColumnSource> Columns { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RecordOrder ReadOrder()
    {
        var (numbers, rows) = (Columns[PackedFormat.RowNumbers], GC.AllocateUninitializedArray<int>(RowCount));
        var piece = new double[PackedFormat.BlockSize];
        for (var start = 0; start < rows.Length; start += piece.Length)
        {
            var count = Math.Min(piece.Length, rows.Length - start);
            numbers.Read(start, piece.AsSpan(0, count));
            for (var i = 0; i < count; i++)
            {
                rows[start + i] = double.ConvertToIntegerNative<int>(piece[i]) - 1;
            }
        }

        return new(rows);
    }

    private static double[] ReadRatios(BinaryReader reader)
    {
        var ratios = new double[reader.ReadInt32()];
        for (var i = 0; i < ratios.Length; i++)
        {
            ratios[i] = reader.ReadDouble();
        }

        return ratios;
    }

    private PackedRun NextRun(BinaryReader reader)
    {
        var (offset, length) = (dataLength, reader.ReadInt32());
        dataLength += length;
        return new PackedRun(() =>
        {
            using var stream = open();
            stream.Position = dataStart + offset;
            var bytes = GC.AllocateUninitializedArray<byte>(length);
            stream.ReadExactly(bytes);
            return bytes;
        });
    }

    /// <summary>A column stored as another column times one of a few ratios, plus a small residual.</summary>
    private sealed class DerivedColumn(ColumnSource anchor, double[] ratios, PackedRun choices, PackedRun residuals)
        : ColumnSource
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Read(int start, Span<double> destination)
        {
            Span<double> anchors = stackalloc double[Tile.Capacity];
            Span<double> chosen = stackalloc double[Tile.Capacity];
            residuals.Read(start, destination);
            for (var done = 0; done < destination.Length; done += Tile.Capacity)
            {
                var values = destination.Slice(done, Math.Min(Tile.Capacity, destination.Length - done));
                anchor.Read(start + done, anchors[..values.Length]);
                choices.Read(start + done, chosen[..values.Length]);
                var i = 0;
                for (; Avx.IsSupported && i <= values.Length - 4; i += 4)
                {
                    var choice = Avx.ConvertToVector128Int32WithTruncation(Vector256.Create<double>(chosen[i..]));
                    var ratio = Vector256.Create(ratios[choice[0]], ratios[choice[1]], ratios[choice[2]], ratios[choice[3]]);
                    (Vector256.Create<double>(values[i..]) + Vector256.Floor(Vector256.Create<double>(anchors[i..]) * ratio))
                        .CopyTo(values[i..]);
                }

                for (; i < values.Length; i++)
                {
                    values[i] += PackedFormat.Predict(anchors[i], ratios[double.ConvertToIntegerNative<int>(chosen[i])]);
                }
            }
        }
    }
}
