using System.IO.Compression;
using OgGen.Text;

namespace OgGen.Data;

/// <summary>A user's file, recognised by its contents and not by its name, that can be read more than once.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly IDisposable? owned;
    private readonly byte[] head = new byte[16];

    private InputFile(string name, Stream stream, IDisposable? owned)
    {
        (Name, Stream, this.owned) = (name, stream, owned);
        stream.Position = 0;
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
    }

    public string Name { get; }

    /// <summary>The bytes as they are stored. It can seek.</summary>
    public Stream Stream { get; }

    // The fifth byte tells Parquet from a CSV whose first column is named PAR1.
    public bool IsParquet =>
        head.AsSpan().StartsWith("PAR1"u8) && head[4] is < 0x20 and not ((byte)'\t' or (byte)'\n' or (byte)'\r');

    public bool IsZip => head is [(byte)'P', (byte)'K', 3, 4, ..];

    public bool IsOlderOffice => head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    // Before format 117 a file starts with its format, its byte order and a 1.
    public bool IsStata => head.AsSpan().StartsWith("<stata_dta>"u8) || head is [>= 102 and <= 115, 1 or 2, 1, ..];

    public static InputFile Open(string path)
    {
        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(TextFile.WhyUnreadable(path, exception), exception);
        }

        if (stream.CanSeek)
        {
            return new InputFile(path, stream, stream);
        }

        using (stream)
        {
            return Open(stream, path);
        }
    }

    /// <summary>Reads a stream from where it stands, and leaves it open. A pipe is first copied to a temporary file.</summary>
    public static InputFile Open(Stream stream, string name)
    {
        if (stream.CanSeek && stream.Position == 0)
        {
            return new InputFile(name, stream, null);
        }

        var copy = new TemporaryFile(folder: null);
        try
        {
            stream.CopyTo(new OutputStream(copy.Stream, $"a temporary copy of {name} in {Path.GetTempPath()}"));
            return new InputFile(name, copy.Stream, copy);
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>The contents from the start, unpacked. Several such streams may be open at once on one thread.</summary>
    public Stream OpenContents() => head is [0x1F, 0x8B, ..] ? new Unpacked(this) : new Cursor(Stream);

    public void Dispose() => owned?.Dispose();

    private class Cursor(Stream shared) : ForwardStream
    {
        private long position;

        public override bool CanWrite => false;

        public override int Read(Span<byte> buffer)
        {
            shared.Position = position;
            var count = shared.Read(buffer);
            position += count;
            return count;
        }
    }

    // GZipStream takes a file that is cut short for a whole one. After a whole one it stops at the first byte that does not
    // start another, so it is offered one such byte, and asking for more gives the loss away.
    private sealed class PackedCursor(Stream shared) : Cursor(shared)
    {
        private bool atEnd;

        public override int Read(Span<byte> buffer)
        {
            if (base.Read(buffer) is var count and > 0)
            {
                return count;
            }

            buffer[0] = atEnd ? throw new InvalidDataException() : (byte)0;
            atEnd = true;
            return 1;
        }
    }

    private sealed class Unpacked(InputFile file) : ForwardStream
    {
        private readonly GZipStream gzip = new(new PackedCursor(file.Stream), CompressionMode.Decompress);

        public override bool CanWrite => false;

        public override int Read(Span<byte> buffer)
        {
            try
            {
                return gzip.Read(buffer);
            }
            catch (InvalidDataException exception)
            {
                throw new InputException(
                    $"{file.Name}: The gzip data is cut short or damaged. Copy or download the file again.", exception);
            }
        }

        protected override void Dispose(bool disposing)
        {
            gzip.Dispose();
            base.Dispose(disposing);
        }
    }
}
