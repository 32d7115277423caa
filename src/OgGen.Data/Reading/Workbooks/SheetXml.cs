using System.IO.Compression;
using System.Text;
using System.Xml;

namespace OgGen.Data;

/// <summary>Reads one of a workbook's long parts an item at a time, and refuses an item that could fill the memory.</summary>
internal sealed class SheetXml : IDisposable
{
    private readonly Rationed bytes;
    private readonly string place;

    public SheetXml(ZipArchiveEntry entry, string place)
    {
        this.place = place;
        bytes = new Rationed(entry.Open(), place);
        Xml = XmlReader.Create(bytes, new XmlReaderSettings { IgnoreComments = true, CheckCharacters = false });
    }

    public XmlReader Xml { get; }

    public double FractionRead(long length) => (double)bytes.Total / Math.Max(1, length);

    /// <summary>Moves to the start of the next element with a name, or returns false at the end.</summary>
    public bool MoveTo(string name)
    {
        do
        {
            bytes.Renew();
        }
        while (Xml.Read() && !(Xml.NodeType == XmlNodeType.Element && Xml.LocalName == name));

        return !Xml.EOF;
    }

    /// <summary>Moves to the next element within the one that started at a depth, or returns false at that one's end.</summary>
    public bool MoveWithin(int depth)
    {
        if (Xml.Depth == depth && Xml.IsEmptyElement)
        {
            return false;
        }

        while (Xml.Read() && Xml.Depth > depth)
        {
            if (Xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The characters in the current element, which holds no other.</summary>
    public string ReadValue()
    {
        var value = "";
        for (var isOpen = !Xml.IsEmptyElement; isOpen && Xml.Read() && Xml.NodeType != XmlNodeType.EndElement;)
        {
            value += Xml.Value;
        }

        return value.Length <= Limits.LineLength ? value : throw Limits.CellTooLong(place);
    }

    /// <summary>The text of the current element, whose runs may each have a font, without its phonetic guide.</summary>
    public string ReadText()
    {
        var text = new StringBuilder();
        for (var (depth, isGuide) = (Xml.Depth, false); MoveWithin(depth);)
        {
            isGuide = Xml.Depth == depth + 1 ? Xml.LocalName == "rPh" : isGuide;
            text.Append(Xml.LocalName == "t" && !isGuide ? ReadValue() : "");
        }

        return SheetText.Unescape(text.ToString());
    }

    public void Dispose()
    {
        Xml.Dispose();
        bytes.Dispose();
    }

    private sealed class Rationed(Stream stream, string place) : ForwardStream
    {
        // Room for a row of every column, or for the longest cell in any script.
        private const int Ration = 4 * Limits.LineLength;

        private long renewedAt;

        public long Total { get; private set; }

        public override bool CanWrite => false;

        public void Renew() => renewedAt = Total;

        public override int Read(Span<byte> buffer)
        {
            var count = Total - renewedAt <= Ration ? stream.Read(buffer) : throw Limits.CellTooLong(place);
            Total += count;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            stream.Dispose();
            base.Dispose(disposing);
        }
    }
}
