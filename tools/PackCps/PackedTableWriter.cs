using System.Numerics;
using System.Text;
using static OgGen.Tax.Packing.PackedFormat;

namespace OgGen.Tax.Packing;

/// <summary>Writes columns of whole numbers as a packed table.</summary>
internal sealed class PackedTableWriter(int rowCount)
{
    // Residuals from 0 to 7 take three bits, and need few enough ratios that choosing one takes about four.
    private const int LargestResidual = 7;

    // A sparse block is decoded a value at a time, which is slower than a dense one unless it has few.
    private const int MostInASparseBlock = 32;

    private readonly List<(string Name, string Anchor, double[] Ratios, byte[][] Runs)> columns = [];

    public void Add(string name, int[] values) => columns.Add((name, "", [], [Pack(values)]));

    /// <summary>Adds a column whose values are mostly near a few multiples of an earlier column's, which are positive.</summary>
    public void AddDerived(string name, int[] values, string anchor, int[] anchors)
    {
        var (ratios, choices) = ChooseRatios(values, anchors);
        var residuals = values.Select((value, i) => checked((int)(value - Predict(anchors[i], ratios[choices[i]])))).ToArray();
        columns.Add((name, anchor, ratios, [Pack(choices), Pack(residuals)]));
    }

    public void WriteTo(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Signature);
        writer.Write(rowCount);
        writer.Write(columns.Count);
        foreach (var (name, anchor, ratios, runs) in columns)
        {
            writer.Write(name);
            writer.Write(anchor);
            if (anchor.Length > 0)
            {
                writer.Write(ratios.Length);
                Array.ForEach(ratios, writer.Write);
            }

            Array.ForEach(runs, run => writer.Write(run.Length));
        }

        foreach (var run in columns.SelectMany(column => column.Runs))
        {
            writer.Write(run);
        }
    }

    // Each row accepts an interval of ratios. Sweeping by upper end finds the fewest ratios that serve all rows.
    private static (double[] Ratios, int[] Choices) ChooseRatios(int[] values, int[] anchors)
    {
        List<(double Ratio, List<int> Rows)> groups = [];
        foreach (var row in Enumerable.Range(0, values.Length).OrderBy(Highest))
        {
            if (groups.Count == 0 || values[row] - Predict(anchors[row], groups[^1].Ratio) > LargestResidual)
            {
                groups.Add((Highest(row), []));
            }

            groups[^1].Rows.Add(row);
        }

        // The commonest ratios get the smallest numbers, so that most blocks are narrow.
        groups = [.. groups.OrderByDescending(group => group.Rows.Count)];
        var choices = new int[values.Length];
        foreach (var (choice, group) in groups.Index())
        {
            group.Rows.ForEach(row => choices[row] = choice);
        }

        return ([.. groups.Select(group => group.Ratio)], choices);

        double Highest(int row) => (values[row] + 0.99) / anchors[row];
    }

    private byte[] Pack(int[] values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, rowCount);
        var blocks = values.Chunk(BlockSize).Select(PackBlock).ToArray();
        using var run = new MemoryStream();
        using var writer = new BinaryWriter(run);
        var offset = blocks.Length * EntryBytes;
        foreach (var block in blocks)
        {
            writer.Write(block.Least);
            writer.Write(Describe(offset, block.Width, block.IsSparse));
            offset += block.Bytes.Length;
        }

        Array.ForEach(blocks, block => writer.Write(block.Bytes));
        writer.Write(new byte[PaddingBytes]);
        return run.ToArray();
    }

    private static Block PackBlock(int[] values)
    {
        var dense = PackValues(values);
        var nonzero = PackValues(Array.FindAll(values, value => value != 0));
        if (dense.Bytes.Length <= MaskBytes + nonzero.Bytes.Length || values.Count(value => value != 0) > MostInASparseBlock)
        {
            return dense;
        }

        var mask = PackBits([.. values.Select(value => value != 0 ? 1L : 0)], width: 1);
        Array.Resize(ref mask, MaskBytes);
        return nonzero with { IsSparse = true, Bytes = [.. mask, .. nonzero.Bytes] };
    }

    private static Block PackValues(int[] values)
    {
        var least = values.DefaultIfEmpty().Min();
        var excesses = Array.ConvertAll(values, value => (long)value - least);
        var width = 64 - BitOperations.LeadingZeroCount((ulong)excesses.DefaultIfEmpty().Max());
        return new Block(least, width, IsSparse: false, PackBits(excesses, width));
    }

    private static byte[] PackBits(long[] values, int width)
    {
        var bytes = new byte[((values.Length * width) + 7) / 8];
        for (var bit = 0; bit < values.Length * width; bit++)
        {
            bytes[bit / 8] |= (byte)(((values[bit / width] >> (bit % width)) & 1) << (bit % 8));
        }

        return bytes;
    }

    private sealed record Block(int Least, int Width, bool IsSparse, byte[] Bytes);
}
