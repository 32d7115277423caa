using System.IO.Compression;
using System.Text;

namespace OgGen.Text;

/// <summary>
/// A user's text, read whole from a path or an http(s) address, however it was encoded and whether or not gzipped.
/// </summary>
/// <param name="Text">The text, without a byte-order mark.</param>
/// <param name="Encoding">What it was read as.</param>
public sealed record TextFile(string Text, Encoding Encoding)
{
    private const int Mebibyte = 1024 * 1024;

    /// <summary>Whether a location is an http or https address, not a path.</summary>
    public static bool IsAddress(string location) =>
        location.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            || location.StartsWith("https://", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads a path or an address.</summary>
    /// <exception cref="InputException">It cannot be read, is too large or is not text.</exception>
    public static TextFile Load(string location, LoadOptions? options = null)
    {
        options ??= new();
        var bytes = IsAddress(location) ? Download.Fetch(location, options) : ReadFile(location, options.MaxBytes);
        return Decode(location, bytes, options);
    }

    internal static TextFile Decode(string location, ArraySegment<byte> bytes, LoadOptions options)
    {
        if (bytes.AsSpan() is [0x1F, 0x8B, ..])
        {
            bytes = Decompress(location, bytes, options.MaxBytes);
        }

        var encoding = TextEncoding.Detect(bytes, out var preamble);
        var text = encoding.GetString(bytes[preamble..]);
        return text.AsSpan(0, Math.Min(text.Length, 1024)).Contains('\0')
            ? throw new InputException(
                $"{location}: This is not a text file. Save it as plain text, not as a document, workbook or zip.")
            : new TextFile(text, encoding);
    }

    internal static InputException TooLarge(string location, int limit) =>
        new($"{location}: The file is larger than the limit of "
            + (limit % Mebibyte == 0 ? $"{Quoting.Number(limit / Mebibyte)} MiB." : $"{Quoting.Number(limit)} bytes."));

    private static ArraySegment<byte> ReadFile(string path, int limit)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return ReadAll(path, file, file.CanSeek ? file.Length : 0, limit);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(WhyUnreadable(path, exception), exception);
        }
    }

    internal static string WhyUnreadable(string path, Exception exception) => exception switch
    {
        ArgumentException => $"{Quoting.Quote(path)} is not the name of a file.",
        _ when Directory.Exists(path) => $"{path}: This is a folder. Name a file in it.",
        FileNotFoundException => $"{path}: There is no such file.{NearestName.Suggest(Path.GetFileName(path), Neighbours(path))}",
        DirectoryNotFoundException => $"{path}: There is no such file, nor its folder.",
        _ => $"{path}: The file cannot be read. {exception.Message}",
    };

    private static IEnumerable<string> Neighbours(string path)
    {
        try
        {
            return Directory.GetFiles(Path.GetDirectoryName(Path.GetFullPath(path))!).Select(file => Path.GetFileName(file));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static ArraySegment<byte> Decompress(string location, ArraySegment<byte> packed, int limit)
    {
        try
        {
            // The last four bytes give the size. They are only a hint, as a damaged file may say anything.
            var stated = packed.Count > 4 ? System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(packed[^4..]) : 0;
            using var gzip =
                new GZipStream(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
            return ReadAll(location, gzip, stated <= limit ? stated : 0, limit);
        }
        catch (InvalidDataException exception)
        {
            throw new InputException($"{location}: The gzip data is damaged. Copy or download the file again.", exception);
        }
    }

    private static ArraySegment<byte> ReadAll(string location, Stream stream, long expected, int limit)
    {
        var buffer = expected <= limit ? GC.AllocateUninitializedArray<byte>((int)expected + 1) : throw TooLarge(location, limit);
        var length = 0;
        for (int read; (read = stream.Read(buffer, length, buffer.Length - length)) > 0;)
        {
            length += read;
            if (length > limit)
            {
                throw TooLarge(location, limit);
            }

            if (length == buffer.Length)
            {
                Array.Resize(ref buffer, (int)Math.Min(Math.Max(4096, 4L * length), limit + 1L));
            }
        }

        return new(buffer, 0, length);
    }
}
