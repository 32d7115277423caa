namespace OgGen.Data.Tests;

public class StataTests
{
    public static TheoryData<string> Formats => Fixtures.Names("stata-1*.dta");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_and_byte_order_gives_the_same_table(string name)
    {
        var table = Table.Read(Fixtures.File(name));

        Assert.Equal(
            """
            RECID,MARS,age_head,count,e00200,weight,name,note
            1,1,-32767,-2147483647,1234.5,0.25,Zoë,first
            2,2,32740,2147483620,-40000.1,-1.5,,
            3,100,,,,,a b,first
            4,,,,,,x,last

            """,
            table.ToCsv());
        Assert.Equal("Filing status", table["MARS"].Label);
        Assert.Equal(["Single", "Marié", "100", ""], Enumerable.Range(0, 4).Select(table["MARS"].Display));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_missing_value_is_named_unless_blanks_are_allowed(string name)
    {
        using var reader = TableReader.Open(Fixtures.File(name));
        Assert.True(reader.Read());
        Assert.Equal((1, "Single"), (reader.WholeNumber(1), reader.Text(1)));
        Assert.True(reader.Read() && reader.Read() && reader.Read());

        Assert.Equal(
            ["MARS: The value is missing (.a)", "age_head: The value is missing (.z)", "count: The value is missing",
                "e00200: The value is missing (.b)", "weight: The value is missing (.c)"],
            Enumerable.Range(1, 5).Select(column =>
                Assert.Throws<InputException>(() => reader.Number(column)).Message
                    .Split("row 4, column ")[1].Split(". Fill")[0]));
        Assert.Equal(
            "1,-32767,1234.5\n2,32740,-40000.1\n3,0,0\n4,0,0\n",
            People.Read(File.ReadAllBytes(Fixtures.File(name)), new() { BlankAsZero = true }));
    }

    [Fact]
    public void A_code_whose_label_is_another_number_is_in_doubt()
    {
        var file = Fixtures.File("stata-encoded.dta");

        Assert.Contains(
            "column age_head: \"40\" is only the label of the value 0",
            Assert.Throws<InputException>(() => People.Read(File.ReadAllBytes(file))).Message,
            StringComparison.Ordinal);
        Assert.Equal("RECID,age_head\n1,40\n2,65\n", Table.Read(file).ToCsv());
    }

    [Theory]
    [InlineData("stata-113.dta")]
    [InlineData("stata-118.dta")]
    public void A_damaged_file_gives_a_message_and_one_cut_short_loses_no_rows(string name)
    {
        using var folder = new ScratchFolder();
        var (bytes, whole) = (File.ReadAllBytes(Fixtures.File(name)), Table.Read(Fixtures.File(name)).ToCsv());
        var random = new Random(18);
        for (var length = 12; length < bytes.Length; length += 7)
        {
            Assert.Contains(Read(bytes[..length]), new[] { whole, null });
            byte[] damaged = [.. bytes];
            damaged[length] = (byte)random.Next(128, 256);
            Read(damaged);
        }

        string? Read(byte[] file)
        {
            File.WriteAllBytes(folder.PathOf("units.dta"), file);
            try
            {
                return Table.Read(folder.PathOf("units.dta")).ToCsv();
            }
            catch (InputException)
            {
                return null;
            }
        }
    }

    [Theory]
    [InlineData("<stata_dta><header><release>120</release>", "format 120")]
    [InlineData("n\u0002\u0001\0 and the rest of it", "format 110")]
    public void Another_format_is_named(string start, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => People.Read(start)).Message, StringComparison.Ordinal);
}
