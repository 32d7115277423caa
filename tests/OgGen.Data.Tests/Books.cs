using System.IO.Compression;
using System.Security;
using System.Text;

namespace OgGen.Data.Tests;

/// <summary>Workbooks put together from their XML, so that a test can store a cell in any way that a program might.</summary>
internal static class Books
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// Rows end in a line feed, and cells in a bar. A cell is a number, text, text after an apostrophe, or its own XML.
    /// A sheet whose name starts with a dot is hidden.
    /// </summary>
    public static byte[] Of(params (string Name, string Rows)[] sheets)
    {
        var listed = sheets.Select((sheet, i) =>
            $"""<sheet name="{sheet.Name}" r:id="s{i}" state="{(sheet.Name[0] == '.' ? "hidden" : "visible")}"/>""");
        return Zip(
        [
            ("_rels/.rels", Links(Link("b", "officeDocument", "xl/workbook.xml"))),
            ("xl/workbook.xml", $"""<workbook xmlns:r="{Relations}"><sheets>{string.Concat(listed)}</sheets></workbook>"""),
            ("xl/_rels/workbook.xml.rels", Links([.. sheets.Select((_, i) => Link($"s{i}", "worksheet", $"/xl/{i}.xml"))])),
            .. sheets.Select((sheet, i) => ($"xl/{i}.xml", $"<worksheet><sheetData>{Rows(sheet.Rows)}</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Path, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in parts)
            {
                using var part = archive.CreateEntry(path, CompressionLevel.Fastest).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    private static string Links(params string[] links) => $"<Relationships>{string.Concat(links)}</Relationships>";

    private static string Link(string id, string kind, string target) =>
        $"""<Relationship Id="{id}" Type="{Relations}/{kind}" Target="{target}"/>""";

    private static string Rows(string rows) =>
        string.Concat(rows.Split('\n').Select(row => $"<row>{string.Concat(row.Split('|').Select(Cell))}</row>"));

    private static string Cell(string cell) => cell switch
    {
        "" => "<c/>",
        ['<', ..] => cell,
        ['-' or (>= '0' and <= '9'), ..] => $"<c><v>{cell}</v></c>",
        _ => $"""<c t="inlineStr"><is><t>{SecurityElement.Escape(cell.TrimStart('\''))}</t></is></c>""",
    };
}
