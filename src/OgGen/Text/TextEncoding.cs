using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace OgGen.Text;

/// <summary>Tells how a user's text file was saved.</summary>
public static class TextEncoding
{
    private const int WindowsCodePage = 1252;
    private const int SampleLength = 512;

    /// <summary>
    /// Goes by a byte-order mark if there is one, then by the zero bytes of UTF-16. Otherwise the text is UTF-8 if it can be,
    /// and else Windows-1252.
    /// </summary>
    /// <param name="head">The file, or as much of its start as is at hand. It may end within a character.</param>
    /// <param name="preambleLength">The length of the byte-order mark, which is not part of the text.</param>
    public static Encoding Detect(ReadOnlySpan<byte> head, out int preambleLength)
    {
        (var marked, preambleLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => ((Encoding?)null, 0),
        };
        return marked ?? UnmarkedUtf16(head) ?? (StartsAsUtf8(head) ? Encoding.UTF8 : Windows());
    }

    /// <summary>
    /// Whether <see cref="Detect"/> could only guess: nothing in a file tells one legacy code page from another.
    /// </summary>
    public static bool IsGuess(Encoding encoding) => encoding.CodePage == WindowsCodePage;

    private static Encoding Windows() => CodePagesEncodingProvider.Instance.GetEncoding(WindowsCodePage)!;

    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        var (pairs, little, big) = (Math.Min(head.Length, SampleLength) / 2, 0, 0);
        for (var i = 0; i < pairs; i++)
        {
            little += head[2 * i] != 0 && head[(2 * i) + 1] == 0 ? 1 : 0;
            big += head[2 * i] == 0 && head[(2 * i) + 1] != 0 ? 1 : 0;
        }

        return 2 * little > pairs ? Encoding.Unicode : 2 * big > pairs ? Encoding.BigEndianUnicode : null;
    }

    private static bool StartsAsUtf8(ReadOnlySpan<byte> head) =>
        Utf8.IsValid(head)
        || (Rune.DecodeLastFromUtf8(head, out _, out var cut) == OperationStatus.NeedMoreData && Utf8.IsValid(head[..^cut]));
}
