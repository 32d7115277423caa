using System.Globalization;
using System.IO.Compression;
using System.Text;
using CsCheck;

namespace OgGen.Data.Tests;

public class SavedFileTests
{
    private const string Rows = "1,40,1234.5\n2,0,-40000\n";
    private const string Clean = "RECID,age_head,e00200\n" + Rows;

    [Theory]
    [InlineData(Clean)]
    [InlineData("RECID,age_head,e00200\r\n1,40,1234.5\r2,0,-40000")]
    [InlineData("RECID;age_head;e00200\n1;40;1234,5\n2;0;-40000\n")]
    [InlineData("RECID;age_head;e00200\n1;40;1234.5\n2;0;-40000\n")]
    [InlineData("RECID;age_head;e00200\n1;40;1.234,50\n2;0;-40.000\n")]
    [InlineData("RECID;age_head;e00200\n1;40;1\u00A0234,5\n2;0;\u221240\u202F000\n")]
    [InlineData("RECID\tage_head\te00200\n1\t40\t1,234.5\n2\t0\t-40,000\n")]
    [InlineData("RECID,age_head,e00200\n1,40,\"$1,234.50 \"\n2,0,\"($40,000.00)\"\n")]
    [InlineData("RECID,age_head,e00200\n1,40,\"1234,5\"\n2,0,-40000\n")]
    [InlineData("\"RECID\", \"age_head\" , e00200 \n\"1\", \" 40\" ,  1234.5\n2,0,-4e4\n")]
    [InlineData("RECID,age_head,e00200\n1,40,１２３４．５\n2,0,40000-\n")]
    [InlineData("recid,Age Head,E00200\n1.0,40.0,1234.5\n2.0,0.0,-40000.0\n")]
    [InlineData("\n\nRECID,age_head,e00200\n1,40,1234.5\n\n  \n,,\n2,0,-40000\n,,\n\u001A")]
    [InlineData("Survey of 2026; \"final,,\nExported,today,by hand\n\n" + Clean)]
    [InlineData(",RECID,age_head,e00200\n0,1,40,1234.5\n1,2,0,-40000\n")]
    [InlineData("sep =|\nRECID|age_head|e00200|\n1|40|1234.5|\n2|0|-40000|\n")]
    [InlineData("e00200,note,age_head,RECID,e00200\n1234.5,\"a,\"\"b\"\"\nc\",40,1,7\n-40000,\"1,5\",0,2,7\n")]
    [InlineData("E00200,RECID,age_head,e00200\n7,1,40,1234.5\n7,2,0,-40000\n")]
    public void A_file_as_people_save_it_equals_the_clean_file(string text) => Assert.Equal(Rows, People.Read(text));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Any_encoding_is_read_packed_or_not(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes =
        [
            .. marked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes("RECID;age_head;e00200;né\n1;40;1\u00A0234,5;é\n2;0;-40000;\n"),
        ];

        Assert.Equal(Rows, People.Read(bytes));
        Assert.Equal(Rows, People.Read(Gzip(bytes)));
    }

    [Fact]
    public void Windows_1252_is_read_however_late_it_shows()
    {
        var filler = string.Concat(Enumerable.Repeat("1,0,5\n", 20_000));

        Assert.Equal(
            $"{filler}2,0,40000\n", People.Read(Encoding.Latin1.GetBytes($"RECID,age_head,e00200\n{filler}2,0,40\u00A0000\n")));
    }

    [Theory]
    [InlineData(",", "1.234", "2", 1.234)]
    [InlineData(",", "1.500", "2", 1.5)]
    [InlineData(",", "\"1,234\"", "2", 1234)]
    [InlineData(",", "\"1,234\"", "\"2,5\"", 1.234)]
    [InlineData("\t", "1.234", "2", 1.234)]
    [InlineData("\t", "40,000", "0", 40000)]
    [InlineData(";", "40.000", "0", 40000)]
    [InlineData(";", "1.234", "0,5", 1234)]
    [InlineData(";", "1.234", "0.125", 1.234)]
    [InlineData(";", "1,234", "1.234.567", 1.234)]
    public void A_number_with_two_readings_is_settled_by_the_rest_of_the_file(
        string separator, string cell, string later, double expected)
    {
        var rows = People.Read($"RECID{separator}e00200\n1{separator}{cell}\n2{separator}{later}\n");

        Assert.StartsWith(string.Create(CultureInfo.InvariantCulture, $"1,0,{expected}\n"), rows, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("RECID,e00200\n\n7,\n", "line 3 (RECID 7), column e00200: The cell is empty", "--blank-as-zero")]
    [InlineData("Title\nRECID,e00200\n7,NaN\n", "line 3 (RECID 7), column e00200", "\"NaN\" is not a finite number")]
    [InlineData("RECID,e00200\n7,1e999\n", "line 2", "not a finite number")]
    [InlineData("RECID,e00200\n7,5%\n", "line 2", "\"5%\"")]
    [InlineData("RECID,e00200\n7,\"12,34,5\"\n", "line 2", "not a finite number")]
    [InlineData("RECID,age_head\n7,2.7\n", "column age_head", "\"2.7\" has a fraction")]
    [InlineData("RECID\n4294967297\n", "column RECID", "too large")]
    [InlineData("RECID,blind\n7,2\n", "column blind", "0 or 1")]
    [InlineData("RECID;e00200\n7;1.234\n", "could mean 1.234 or 1234", "--decimal-mark")]
    [InlineData("RECID\te00200\n7\t1,234\n", "could mean 1234 or 1.234", "--decimal-mark")]
    [InlineData("RECID;e00200\n7;1.5\n8;2,5\n", "line 3", "\"1.5\" on line 2 shows that the decimal mark is a point")]
    [InlineData("RECID,e00200\n7,1,234\n", "line 2", "names 2 columns, but this row has 3")]
    [InlineData("RECID,e00200,\n7,1,234,\n", "line 2", "names 2 columns")]
    [InlineData("RECID,e00200\n7\n", "line 2", "this row has 1")]
    [InlineData("RECID,note\n7,5\" disk\n8,3\" disk\n", "line 2", "double quote")]
    [InlineData("RECID,note\n7,\"open\n8,x\n", "line 2", "double quote")]
    [InlineData("6,5\nRECID,e00200\n7,1\n", "line 1", "above the column names on line 2")]
    [InlineData("RECD,e00200\n7,1\n", "no column RECID", "Is \"RECD\" meant to be RECID?")]
    [InlineData(" \n", "units.csv", "empty")]
    [InlineData("PK\u0003\u0004", "units.csv", "workbook is cut short")]
    [InlineData("PAR1\u0015\u0004", "units.csv", "Parquet data is cut short")]
    public void What_is_wrong_or_in_doubt_is_refused_with_its_place_and_cause(string text, string place, string cause)
    {
        var message = Assert.Throws<InputException>(() => People.Read(text)).Message;

        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_settle_blanks_and_the_decimal_mark() =>
        Assert.Equal(
            "7,0,1234\n",
            People.Read("RECID;age_head;e00200\n7;;1.234\n", new() { BlankAsZero = true, DecimalMark = DecimalMark.Comma }));

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused_and_one_of_two_parts_is_read()
    {
        var packed = Gzip(Encoding.UTF8.GetBytes(Clean));

        Assert.All(
            Enumerable.Range(2, packed.Length - 3),
            length => Assert.Contains(
                "cut short",
                Assert.Throws<InputException>(() => People.Read(packed[..length])).Message,
                StringComparison.Ordinal));
        Assert.Equal(Rows + Rows, People.Read([.. packed, .. Gzip(Encoding.UTF8.GetBytes(Rows))]));
    }

    [Fact]
    public void Columns_that_are_nearly_inputs_draw_a_warning()
    {
        var header = ",RECID,e0200,wages,age_head_x,recid,c00200,county\n"u8.ToArray();

        var (ignored, warnings) = People.Open(header, null, reader => (reader.IgnoredColumns, reader.Warnings));

        Assert.Equal(["e0200", "wages", "age_head_x", "recid", "c00200", "county"], ignored);
        Assert.Equal(
            ["be e00200, rename it.", "be e00200, rename it.", "be age_head, rename it.", "already gives RECID."],
            warnings.Select(
                warning => warning[Math.Max(
                    warning.LastIndexOf("be ", StringComparison.Ordinal),
                    warning.IndexOf("already", StringComparison.Ordinal))..]));
    }

    [Theory]
    [InlineData(0, "0 ")]
    [InlineData(4, "0 1 2|2 3 4")]
    [InlineData(5, "0 1 2|2 3 4|4 5")]
    public void Batches_cover_the_file_once(int rows, string expected)
    {
        var file = Encoding.UTF8.GetBytes($"RECID\n{string.Join('\n', Enumerable.Range(1, rows))}");

        var batches = People.Open(file, null, reader => reader.ReadBatches(2, count => new People(count)).ToList());

        Assert.Equal(expected, string.Join(
            '|', batches.Select(batch => $"{batch.Start} {string.Join(' ', batch.Records.Read(People.Variables.Id!))}")));
    }

    [Fact]
    public void A_record_remembers_its_line() =>
        Assert.EndsWith(
            "units.csv, line 6 (RECID 9)",
            People.Open(
                "Title\nRECID,note\n8,\"a\nb\"\n\n9,c\n"u8.ToArray(),
                null,
                reader => reader.ReadAll(count => new People(count)).Place(1)),
            StringComparison.Ordinal);

    [Fact]
    public void The_quick_parser_rounds_correctly() =>
        Gen.Select(Gen.Long[-999_999_999_999_999_999, 999_999_999_999_999_999], Gen.Int[0, 17], Gen.Int[0, 17]).Sample(
            (digits, dropped, decimals) =>
            {
                var text = (digits / (long)Math.Pow(10, dropped) / (decimal)Math.Pow(10, decimals))
                    .ToString(CultureInfo.InvariantCulture);
                return NumberSyntax.TryParsePlain(text, '.', out var value)
                    && value == double.Parse(text, CultureInfo.InvariantCulture);
            },
            seed: "0N0XIzNsQ0O2",
            iter: 20_000);

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
