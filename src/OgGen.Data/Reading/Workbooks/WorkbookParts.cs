using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace OgGen.Data;

/// <summary>A worksheet, and where the workbook keeps it.</summary>
internal sealed record Sheet(string Name, bool IsHidden, ZipArchiveEntry Entry);

/// <summary>An <c>.xlsx</c> file's list of sheets, and what their cells refer to.</summary>
/// <remarks>
/// ExcelDataReader would do most of this, but it gives an error such as <c>#DIV/0!</c> and a formula that was never calculated
/// as empty cells, which would then be read as zeros.
/// </remarks>
internal sealed class WorkbookParts : IDisposable
{
    private const int LargestSettings = 64 << 20;
    private const int LargestTexts = 256 << 20;

    private readonly ZipArchive archive;

    public WorkbookParts(InputFile file)
    {
        Name = file.Name;
        archive = new ZipArchive(file.Stream, ZipArchiveMode.Read, leaveOpen: true);
        var main = Links("").Find(link => link.Kind == "officeDocument").Entry;
        if (main is null || main.Name.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
            || Load(main) is not { Name.LocalName: "workbook" } book)
        {
            throw new InputException(
                $"{Name}: This is a zip archive or a document, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }

        var links = Links(main.FullName);
        Sheets =
        [
            .. from sheet in Named(book, "sheet")
               let id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value
               from link in links
               where link.Id == id && link.Kind == "worksheet"
               select new Sheet(
                   (string?)sheet.Attribute("name") ?? "",
                   (string?)sheet.Attribute("state") is "hidden" or "veryHidden",
                   link.Entry ?? throw new InvalidDataException("a sheet is missing")),
        ];
        AwaitsCalculation = IsSet(book, "calcPr", "fullCalcOnLoad");
        var styles = links.Find(link => link.Kind == "styles").Entry;
        Dates = new DateStyles(styles is null ? null : Load(styles), from1904: IsSet(book, "workbookPr", "date1904"));
        Texts = links.Find(link => link.Kind == "sharedStrings").Entry is { } texts ? ReadTexts(texts) : [];
    }

    public string Name { get; }

    public List<Sheet> Sheets { get; }

    /// <summary>The texts that cells name by number.</summary>
    public List<string> Texts { get; }

    public DateStyles Dates { get; }

    /// <summary>Whether the program that wrote it left its formulas for a spreadsheet to calculate.</summary>
    public bool AwaitsCalculation { get; }

    // The strict and the usual kind of workbook differ only in their namespaces.
    public static IEnumerable<XElement> Named(XElement? parent, string name) =>
        parent?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    public void Dispose() => archive.Dispose();

    private static bool IsSet(XElement book, string element, string attribute) =>
        Named(book, element).Any(found => (string?)found.Attribute(attribute) is "1" or "true");

    private List<(string? Id, string? Kind, ZipArchiveEntry? Entry)> Links(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = Find($"{folder}_rels/{part[folder.Length..]}.rels");
        return
        [
            .. from link in Named(list is null ? null : Load(list), "Relationship")
               let target = (string?)link.Attribute("Target") ?? ""
               select (
                   (string?)link.Attribute("Id"),
                   ((string?)link.Attribute("Type"))?.Split('/')[^1],
                   Find(target.StartsWith('/') ? target[1..] : folder + target)),
        ];
    }

    private ZipArchiveEntry? Find(string path) => archive.GetEntry(path) ?? archive.Entries.FirstOrDefault(
        entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private XElement Load(ZipArchiveEntry entry)
    {
        using var xml = XmlReader.Create(Within(LargestSettings, entry).Open(), new XmlReaderSettings { CloseInput = true });
        return XElement.Load(xml);
    }

    private List<string> ReadTexts(ZipArchiveEntry entry)
    {
        using var part = new SheetXml(Within(LargestTexts, entry), Name);
        List<string> texts = [];
        while (part.MoveTo("si"))
        {
            texts.Add(part.ReadText());
        }

        return texts;
    }

    // The archive gives no more of an entry than its stated length.
    private ZipArchiveEntry Within(int limit, ZipArchiveEntry entry) => entry.Length <= limit ? entry : throw new InputException(
        $"{Name}: The workbook's {entry.Name} is larger than the limit of {limit >> 20} MiB. Save the table as CSV.");
}
