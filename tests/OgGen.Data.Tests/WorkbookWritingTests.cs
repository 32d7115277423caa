using System.IO.Compression;
using System.Xml.Linq;

namespace OgGen.Data.Tests;

public sealed class WorkbookWritingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Book => folder.PathOf("book.xlsx");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Text_stays_text()
    {
        string[] texts = ["=1+1", "+A1", "@x", "007", "1-2", "<&>\"", " padded ", "a\r\nb\tc", "\u001B[1m", "_x0041_", "日本 😀"];

        new Table(new TableColumn("=name", texts)).Save(Book);

        var cells = WorkbookParts.Named(Part("worksheets/sheet1.xml"), "c").ToList();
        Assert.All(cells, cell => Assert.Equal(("inlineStr", "is"), (Of(cell, "t"), cell.Elements().Single().Name.LocalName)));
        var read = Table.Read(Book)["=name"];
        Assert.Equal(texts, Enumerable.Range(0, read.Count).Select(read.Text));
    }

    [Fact]
    public void Titled_tables_become_formatted_sheets_that_keep_every_digit()
    {
        var revenue = new Table(
            new TableColumn("year", [2026, 2027]),
            new TableColumn("change", [1234.56789, double.NaN]) { Label = "Change ($bn)", Decimals = 1 },
            new TableColumn("share", [0.125, double.PositiveInfinity]) { NumberFormat = "0.0%" })
        { Title = "Revenue" };
        var notes = new Table(new TableColumn("Note", ["Static."])) { Title = "Notes" };

        WorkbookFile.Write(Book, [("Revenue: 2026/27, in billions of dollars", revenue), ("notes", notes), ("Notes", notes)]);

        string[] names = [.. WorkbookParts.Named(Part("workbook.xml"), "sheet").Select(sheet => Of(sheet, "name"))];
        Assert.Equal(["Revenue  2026 27, in billions o", "notes", "Notes (2)"], names);
        Assert.Equal(
            "year,Change ($bn),share\n2026,1234.56789,0.125\n2027,,inf\n", Table.Read(Book, new() { Sheet = names[0] }).ToCsv());
        Assert.Equal("Note\nStatic.\n", Table.Read(Book, new() { Sheet = "notes" }).ToCsv());
        Assert.Equal(
            ["#,##0.0", "0.0%"],
            WorkbookParts.Named(Part("styles.xml"), "numFmt").Select(format => Of(format, "formatCode"))
                .Where(code => !code.Contains('y', StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        var sheet = Part("worksheets/sheet1.xml");
        Assert.Equal("Revenue", WorkbookParts.Named(sheet, "c").First().Value);
        Assert.Equal("3", Of(WorkbookParts.Named(sheet, "pane").Single(), "ySplit"));
    }

    [Theory]
    [InlineData(1 << 20, 1, 1, "1,048,576 rows")]
    [InlineData(1, 16_385, 1, "16,384 columns")]
    [InlineData(1, 1, 32_768, "32,767 characters")]
    public void What_a_sheet_cannot_hold_is_refused_and_nothing_is_left(int rows, int columns, int length, string limit)
    {
        string[] cells = [.. Enumerable.Repeat(new string('x', length), rows)];
        var table = new Table(Enumerable.Range(0, columns).Select(i => new TableColumn($"c{i}", cells)));

        Assert.Contains(limit, Assert.Throws<InputException>(() => table.Save(Book)).Message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private static string Of(XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";

    private XElement Part(string path)
    {
        using var archive = ZipFile.OpenRead(Book);
        using var part = archive.GetEntry($"xl/{path}")!.Open();
        return XElement.Load(part);
    }
}
