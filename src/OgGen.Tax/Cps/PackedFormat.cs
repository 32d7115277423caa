using System.Runtime.CompilerServices;

namespace OgGen.Tax.Packing;

/// <summary>The layout of a packed table of whole numbers, which tools/PackCps/README.md describes.</summary>
internal static class PackedFormat
{
    public const string Signature = "OgGen packed table 2";

    /// <summary>The values in a block: those of one tile.</summary>
    public const int BlockSize = 128;

    /// <summary>A block's entry in the index at the head of its run: its least value, then its descriptor.</summary>
    public const int EntryBytes = 2 * sizeof(int);

    /// <summary>A sparse block starts with one bit for each value, set if the value is not zero.</summary>
    public const int MaskBytes = BlockSize / 8;

    /// <summary>Zeros after a run, so that its last values can be read as part of a vector.</summary>
    public const int PaddingBytes = 32;

    /// <summary>The column that numbers the rows from 1, and so says what order they are stored in.</summary>
    public const string RowNumbers = "RECID";

    private const int WidthMask = 63;
    private const int SparseFlag = 64;
    private const int OffsetShift = 7;

    public static int Describe(int offset, int width, bool isSparse) =>
        checked(offset * (1 << OffsetShift)) | (isSparse ? SparseFlag : 0) | width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Offset, int Width, bool IsSparse) Interpret(int descriptor) =>
        (descriptor >> OffsetShift, descriptor & WidthMask, (descriptor & SparseFlag) != 0);

    /// <summary>The guess at a value of a derived column, to which its stored residual is added.</summary>
    public static double Predict(double anchor, double ratio) => Math.Floor(anchor * ratio);
}
