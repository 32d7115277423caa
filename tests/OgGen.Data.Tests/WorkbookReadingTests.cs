namespace OgGen.Data.Tests;

public class WorkbookReadingTests
{
    private const string Rows = "1,40,1234.5\n2,0,-40000\n";
    private const string Clean = "RECID|age_head|e00200\n1|40|1234.5\n2|0|-40000";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Survey\nExported|today\n\n|RECID|Age Head|e00200\n|1|40|1234.5\n\n| \n|2|0|-4E4||a note\n|||||another")]
    [InlineData("RECID|age_head|e00200\n'1| 40 |'$1,234.50\n2|0|'(40,000)")]
    [InlineData("RECID|age_head|e00200\n1|40|'1.234,5\n2|0|'-40.000")]
    [InlineData("RECID|age_head|e00200\n1|40|1234.5\n2|0|'-40,000")]
    [InlineData("RECID|age_head|e00200\n<c t=\"b\"><v>1</v></c>|<c><f>A2*40</f><v>40</v></c>|1234.5\n2|0|-40000")]
    [InlineData("RECID|age_head|x|e00200\n1|40|<c r=\"D2\"><v>1234.5</v></c>\n2|0|<c t=\"e\"><v>#N/A</v></c>|-40000")]
    [InlineData("<c t=\"inlineStr\"><is><r><t>REC</t></r><r><t>ID</t></r><rPh><t>x</t></rPh></is></c>|age_head|e00200\n"
        + "1|40|1234.5\n2|0|-40000")]
    public void A_sheet_as_people_keep_it_equals_the_clean_file(string rows) =>
        Assert.Equal(Rows, People.Read(Books.Of(("Data", rows))));

    [Theory]
    [InlineData("xlsxwriter.xlsx")]
    [InlineData("openpyxl.xlsx")]
    public void What_other_programs_write_is_read(string name)
    {
        Assert.Equal(Rows, People.Read(File.ReadAllBytes(Fixtures.File(name))));
        Assert.Equal(
            "RECID,age_head,e00200,share,born,name,blind\n1,40,1234.5,0.25,1986-03-04,Zoë <&>,1\n"
            + "2,0,-40000,0.5,2026-01-02 12:30:00,\"a\nb\",0\n",
            Table.Read(Fixtures.File(name), new() { Sheet = "units" }).ToCsv());
        Assert.Contains(
            "sheet Sums, row 2, column total: \"=1+1\" is a formula that has not been calculated",
            Assert.Throws<InputException>(() => Table.Read(Fixtures.File(name), new() { Sheet = "Sums" })).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_is_found_among_notes_and_hidden_sheets()
    {
        var book = Books.Of(
            ("Read me", "Variables\nRECID|The id\ne00200|Wages"), ("Empty", ""), (".old", Clean + "\n3|0|0"), ("Data", Clean));

        Assert.Equal(Rows, People.Read(book));
        Assert.Equal(Rows + "3,0,0\n", People.Read(book, new() { Sheet = ".old" }));
        using var reader = TableReader.Open(new MemoryStream(book), "book");
        Assert.Equal(["RECID", "age_head", "e00200"], reader.Columns);
    }

    [Fact]
    public void Sheets_that_are_alike_must_be_chosen_by_name()
    {
        var book = Books.Of(("2025", "RECID|e00200\n7|1"), ("2026", Clean));

        Refused(book, null, "Several sheets could hold the table: \"2025\", \"2026\". Name one with --sheet");
        Refused(book, new() { Sheet = "2027" }, "There is no sheet \"2027\". It has \"2025\", \"2026\".");
        Refused("RECID\n1\n"u8.ToArray(), new() { Sheet = "2026" }, "not a workbook");
        Assert.Equal(Rows, People.Read(book, new() { Sheet = "2026" }));
    }

    [Theory]
    [InlineData("RECID|e00200\n\n7|<c t=\"e\"><v>#DIV/0!</v></c>", "sheet Data, row 3 (RECID 7), column e00200: \"#DIV/0!\"")]
    [InlineData("RECID|e00200\n7|<c><f>A2*2</f></c>", "\"=A2*2\" is a formula that has not been calculated")]
    [InlineData("RECID|e00200\n7|'1,234", "could mean 1234 or 1.234")]
    [InlineData("RECID|e00200\n7|'1.5\n8|'2,5", "\"1.5\" on row 2 shows that the decimal mark is a point")]
    [InlineData("RECID|e00200\n7|1\nTotal|1", "row 3, column RECID: \"Total\" is not a finite number")]
    [InlineData("6|5\nRECID|e00200\n7|1", "row 1: This row of numbers stands above the column names on row 2")]
    [InlineData("RECID\n<c><v>many</v></c>", "cut short or damaged")]
    [InlineData("RECID\n<c t=\"s\"><v>9</v></c>", "cut short or damaged")]
    [InlineData("RECID\n<c><v>1</c>", "cut short or damaged")]
    [InlineData("RECID\n<c r=\"ZZZZZ2\"><v>1</v></c>", "more than the limit of 32,767")]
    [InlineData("", "The workbook is empty")]
    public void What_is_wrong_is_refused_even_if_blanks_are_allowed(string rows, string cause) =>
        Refused(Books.Of(("Data", rows)), new() { BlankAsZero = true }, cause);

    [Theory]
    [InlineData(4_000_001)]
    [InlineData(20_000_000)]
    public void A_long_cell_is_refused(int length) =>
        Refused(Books.Of(("Data", $"RECID|note\n1|{new string('x', length)}")), null, "A cell is longer than the limit");

    [Fact]
    public void Other_kinds_of_file_are_named()
    {
        Refused(Books.Zip(("units.csv", "RECID\n1\n")), null, "no .xlsx workbook");
        Refused([0xD0, 0xCF, 0x11, 0xE0], null, "old .xls format");
        Refused(Books.Of(("Data", Clean))[..^30], null, "cut short");
    }

    private static void Refused(byte[] file, ReadOptions? options, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => People.Read(file, options)).Message, StringComparison.Ordinal);
}
