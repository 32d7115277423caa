namespace OgGen.Data;

/// <summary>Passes text on, and refuses a line as soon as it outgrows <see cref="Limits.LineLength"/>.</summary>
internal sealed class BoundedLines(TextReader text, string name) : TextReader
{
    // It is less than the limit, so a line that lies within one piece needs no measuring.
    private const int LongestPiece = 1 << 16;

    private long lineFeeds;
    private long returns;
    private int lineLength;

    public override int Peek() => text.Peek();

    public override int Read()
    {
        var next = '\0';
        return Read(new Span<char>(ref next)) > 0 ? next : -1;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var piece = buffer[..text.Read(buffer[..Math.Min(buffer.Length, LongestPiece)])];
        var firstEnd = piece.IndexOfAny('\r', '\n');
        lineLength += firstEnd < 0 ? piece.Length : firstEnd;
        if (lineLength > Limits.LineLength)
        {
            throw Limits.LineTooLong(name, Math.Max(lineFeeds, returns) + 1);
        }

        if (firstEnd >= 0)
        {
            (lineFeeds, returns) = (lineFeeds + piece.Count('\n'), returns + piece.Count('\r'));
            lineLength = piece.Length - piece.LastIndexOfAny('\r', '\n') - 1;
        }

        return piece.Length;
    }

    protected override void Dispose(bool disposing)
    {
        text.Dispose();
        base.Dispose(disposing);
    }
}
