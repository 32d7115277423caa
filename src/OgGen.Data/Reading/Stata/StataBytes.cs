using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace OgGen.Data;

/// <summary>The numbers, texts and tags of a <c>.dta</c> file, read from any place in it.</summary>
internal sealed class StataBytes(InputFile file)
{
    private readonly byte[] buffer = new byte[1 << 16];
    private long bufferStart;
    private int buffered;

    public string Name => file.Name;

    public bool IsBigEndian { get; set; }

    public long Length { get; } = file.Stream.Length;

    public long Position { get; set; }

    /// <summary>Text up to its first zero. Before format 118 a file does not say how it is encoded.</summary>
    public static string Text(ReadOnlySpan<byte> bytes)
    {
        var text = bytes.IndexOf((byte)0) is var end and >= 0 ? bytes[..end] : bytes;
        return (Utf8.IsValid(text) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(text);
    }

    /// <summary>A number of one to eight bytes, without a sign.</summary>
    public long Whole(ReadOnlySpan<byte> bytes)
    {
        Span<byte> wide = stackalloc byte[sizeof(long)];
        bytes.CopyTo(IsBigEndian ? wide[^bytes.Length..] : wide);
        return IsBigEndian ? BinaryPrimitives.ReadInt64BigEndian(wide) : BinaryPrimitives.ReadInt64LittleEndian(wide);
    }

    public void Read(Span<byte> destination)
    {
        Require(Position >= 0 && Position <= Length - destination.Length);
        while (!destination.IsEmpty)
        {
            if (Position < bufferStart || Position >= bufferStart + buffered)
            {
                file.Stream.Position = bufferStart = Position;
                buffered = file.Stream.ReadAtLeast(buffer, 1);
            }

            var held = buffer.AsSpan(0, buffered)[(int)(Position - bufferStart)..];
            var count = Math.Min(held.Length, destination.Length);
            held[..count].CopyTo(destination);
            destination = destination[count..];
            Position += count;
        }
    }

    public byte[] Read(long count)
    {
        Require(count >= 0 && count <= Math.Min(Length - Position, Array.MaxLength));
        var bytes = new byte[count];
        Read(bytes);
        return bytes;
    }

    public long ReadWhole(int width) => Whole(Read(width));

    public string ReadText(long width) => Text(Read(width));

    public void Skip(long count) => Position += count;

    /// <summary>Steps over a tag if it comes next.</summary>
    public bool Take(string tag)
    {
        var found = Ascii.Equals(Read(tag.Length), tag);
        Position -= found ? 0 : tag.Length;
        return found;
    }

    public void Expect(string tag) => Require(Take(tag));

    public void Require(bool isSound)
    {
        if (!isSound)
        {
            throw new InputException($"{Name}: The Stata file is cut short or damaged. Copy the file again, or save it anew.");
        }
    }
}
