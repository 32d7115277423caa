using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using ParquetSharp;
using Encoding = System.Text.Encoding;

namespace OgGen.Data;

/// <summary>One column of one row group, decoded a batch at a time into numbers or text.</summary>
internal abstract class ParquetColumn : IDisposable
{
    private const int BatchRows = 1024;

    /// <summary>The row after the last that is decoded.</summary>
    public long End { get; private set; }

    public bool HoldsText => Texts is not null;

    private long Start { get; set; }

    private double?[]? Numbers { get; init; }

    private string?[]? Texts { get; init; }

    // A double would round a key of 64 bits.
    private long?[]? Longs { get; init; }

    private bool IsUnsigned { get; init; }

    /// <summary>Takes over a reader. Messages call its column <paramref name="place"/>.</summary>
    public static ParquetColumn Open(ColumnReader reader, string place)
    {
        using var type = reader.ColumnDescriptor.LogicalType;
        var (scale, width) = ((type as DecimalLogicalType)?.Scale ?? 0, reader.ColumnDescriptor.TypeLength);
        return (reader, type) switch
        {
            (ColumnReader<bool> flags, _) => OfNumbers(flags, flag => flag ? 1 : 0),
            (ColumnReader<double> reals, _) => OfNumbers(reals, real => real),
            (ColumnReader<float> reals, _) => OfNumbers(reals, real => real),
            (ColumnReader<int> days, DateLogicalType) =>
                OfTexts(days, day => DateTime.UnixEpoch.AddDays(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            (ColumnReader<int> times, TimeLogicalType) => OfTexts(times, _ => "(a time)"),
            (ColumnReader<int> wholes, DecimalLogicalType) => OfNumbers(wholes, whole => Scaled(whole, scale)),
            (ColumnReader<int> wholes, IntLogicalType { IsSigned: false }) => OfNumbers(wholes, whole => unchecked((uint)whole)),
            (ColumnReader<int> wholes, _) => OfNumbers(wholes, whole => whole),
            (ColumnReader<long> times, TimeLogicalType or TimestampLogicalType) => OfTexts(times, _ => "(a time)"),
            (ColumnReader<long> wholes, DecimalLogicalType) => OfNumbers(wholes, whole => Scaled(whole, scale)),
            (ColumnReader<long> wholes, _) => OfLongs(wholes, type is IntLogicalType { IsSigned: false }),
            (ColumnReader<Int96> times, _) => OfTexts(times, _ => "(a time)"),
            (ColumnReader<ByteArray> cells, DecimalLogicalType) =>
                OfNumbers(cells, cell => Scaled(Whole(Bytes(cell.Pointer, cell.Length)), scale)),
            (ColumnReader<ByteArray> cells, _) =>
                OfTexts(cells, cell => Encoding.UTF8.GetString(Bytes(cell.Pointer, cell.Length))),
            (ColumnReader<FixedLenByteArray> cells, DecimalLogicalType) =>
                OfNumbers(cells, cell => Scaled(Whole(Bytes(cell.Pointer, width)), scale)),
            (ColumnReader<FixedLenByteArray> cells, Float16LogicalType) =>
                OfNumbers(cells, cell => (double)BinaryPrimitives.ReadHalfLittleEndian(Bytes(cell.Pointer, width))),
            _ => OfTexts((ColumnReader<FixedLenByteArray>)reader, _ => "(binary data)"),
        };

        byte[] Bytes(nint pointer, int length)
        {
            var bytes = length <= Limits.LineLength ? new byte[length] : throw Limits.CellTooLong(place);
            if (length > 0)
            {
                Marshal.Copy(pointer, bytes, 0, length);
            }

            return bytes;
        }
    }

    public double? Number(long row) =>
        Longs is null ? Numbers![row - Start] : IsUnsigned ? unchecked((ulong?)Longs[row - Start]) : (double?)Longs[row - Start];

    public string Text(long row) => (HoldsText ? Texts![row - Start]
        : Longs is null ? Number(row)?.ToString(CultureInfo.InvariantCulture)
        : IsUnsigned ? unchecked((ulong?)Longs[row - Start])?.ToString(CultureInfo.InvariantCulture)
        : Longs[row - Start]?.ToString(CultureInfo.InvariantCulture)) ?? "";

    /// <summary>Replaces the decoded rows with the next.</summary>
    public void ReadBatch() =>
        (Start, End) = (End, End + (Decode() is var count and > 0 ? count : throw new InvalidDataException("a column is short")));

    public abstract void Dispose();

    protected abstract int Decode();

    private static Decoder<T, double?> OfNumbers<T>(ColumnReader<T> reader, Func<T, double?> convert)
        where T : unmanaged
    {
        var cells = new double?[BatchRows];
        return new(reader, convert, cells) { Numbers = cells };
    }

    private static Decoder<long, long?> OfLongs(ColumnReader<long> reader, bool isUnsigned)
    {
        var cells = new long?[BatchRows];
        return new(reader, whole => whole, cells) { Longs = cells, IsUnsigned = isUnsigned };
    }

    private static Decoder<T, string?> OfTexts<T>(ColumnReader<T> reader, Func<T, string?> convert)
        where T : unmanaged
    {
        var cells = new string?[BatchRows];
        return new(reader, convert, cells) { Texts = cells };
    }

    private static BigInteger Whole(byte[] bytes) => new(bytes, isUnsigned: false, isBigEndian: true);

    // Going by way of its digits rounds a decimal as the same number in a CSV is rounded.
    private static double Scaled(BigInteger digits, int scale) =>
        double.Parse(string.Create(CultureInfo.InvariantCulture, $"{digits}e{-scale}"), CultureInfo.InvariantCulture);

    private sealed class Decoder<TStored, TCell>(ColumnReader<TStored> reader, Func<TStored, TCell> convert, TCell?[] cells)
        : ParquetColumn
        where TStored : unmanaged
    {
        private readonly TStored[] stored = new TStored[BatchRows];
        private readonly short[] levels = new short[BatchRows];

        public override void Dispose() => reader.Dispose();

        // Nulls are not stored. A row's level is 1 if it has a value.
        protected override int Decode()
        {
            var count = (int)reader.ReadBatch(BatchRows, levels, [], stored, out var present);
            for (int row = 0, next = 0; row < count; row++)
            {
                cells[row] = present == count || levels[row] > 0 ? convert(stored[next++]) : default;
            }

            return count;
        }
    }
}
