using System.Text;
using OgGen.Text;

namespace OgGen.Data;

/// <summary>A CSV's bytes as text.</summary>
internal static class CsvDecoding
{
    private const int BufferBytes = 1 << 16;

    public static TextReader OpenText(this InputFile file)
    {
        var head = new byte[4096];
        using (var sample = file.OpenContents())
        {
            Array.Resize(ref head, sample.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        }

        var encoding = TextEncoding.Detect(head, out var preamble);
        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            encoding = Encoding.GetEncoding(encoding.CodePage, EncoderFallback.ReplacementFallback, new WindowsFallback());
        }

        var contents = file.OpenContents();
        contents.ReadExactly(head.AsSpan(0, preamble));
        return new BoundedLines(
            new StreamReader(contents, encoding, detectEncodingFromByteOrderMarks: false, BufferBytes), file.Name);
    }

    /// <summary>
    /// A Windows-1252 file looks like UTF-8 up to its first accent or no-break space, which may come very late.
    /// </summary>
    private sealed class WindowsFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
