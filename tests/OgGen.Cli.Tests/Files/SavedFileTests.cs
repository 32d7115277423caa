using System.Globalization;
using System.IO.Compression;
using System.Text;
using OgGen.Data;

namespace OgGen.Cli.Tests;

/// <summary>Files as people save them, from the command line to the results.</summary>
public sealed class SavedFileTests : IDisposable
{
    private const string Reform = "// Réforme à l'étude\n{\n  \"II_rt2\": {\"2026\": 0.135},\n  \"STD\": {\"2026\": "
        + "[9000, 18000, 9000, 13500, 18000]}\n}\n";

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly string[][] Rows =
        [.. File.ReadLines(Cases.Kept.File("analysis/inputs/units.csv")).Take(61).Select(line => line.Split(','))];

    private static readonly Dictionary<string, Func<string, byte[]>> Encodings = new()
    {
        ["a byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Utf8(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16, big end first"] = text => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["Windows-1252"] = Windows1252.GetBytes,
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["gzip"] = Gzip,
    };

    private static readonly Dictionary<string, Func<string>> Layouts = new()
    {
        ["semicolons and decimal commas"] = () => Csv(";", cell => cell.Replace('.', ',')),
        ["tabs"] = () => Csv("\t"),
        ["quoted cells"] = () => Csv(",", cell => $"\"{cell}\"", name => $"\"{name}\""),
        ["padded cells"] = () => Csv(",", cell => $" {cell,12} ", name => $" {name} "),
        ["thousands separators"] = () => Csv(",", cell => $"\"{Grouped(cell)}\""),
        ["points for thousands"] = () => Csv(";", cell => Grouped(cell).Replace(',', '_').Replace('.', ',').Replace('_', '.')),
        ["1.0 for 1"] = () => Csv(",", cell => cell.Contains('.') ? cell : $"{cell}.0"),
        ["Stata's lower case"] = () => Csv(",", header: name => name.ToLowerInvariant()),
        ["upper case"] = () => Csv(",", header: name => name.ToUpperInvariant()),
        ["empty rows"] = () => Csv(",").Replace("\n", $"\n\n{new string(',', Rows[0].Length - 1)}\n", StringComparison.Ordinal),
        ["a title"] = () => $"Filing units, 2026{new string(',', Rows[0].Length - 2)}\n\n{Csv(",")}",
        ["pandas' index"] = () => string.Concat(Rows.Select((row, i) => $"{(i == 0 ? "" : i - 1)},{string.Join(',', row)}\n")),
    };

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> EncodingNames => [.. Encodings.Keys];

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(EncodingNames))]
    public void Units_a_reform_and_assumptions_in_any_encoding_give_the_clean_results(string way) =>
        Assert.Equal(Results(Utf8, Csv(",")), Results(Encodings[way], $"Unités de 2026\n{Csv(",")}"));

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void Units_in_any_layout_give_the_clean_results(string way) =>
        Assert.Equal(Results(Utf8, Csv(",")), Results(Utf8, Layouts[way]()));

    [Theory]
    [InlineData("csv.gz")]
    [InlineData("parquet")]
    [InlineData("xlsx")]
    public void Packed_formats_go_in_and_out(string ending)
    {
        var (clean, input, output) =
            (folder.Write("clean.csv", Csv(",")), folder.PathOf($"in.{ending}"), folder.PathOf($"out.{ending}"));
        Table.Read(clean).Save(input);

        CommandRun.Of("calc", input, "--year", "2026", "--vars", "all", "--out", output).Succeeds();

        Assert.Equal(CommandRun.Of("calc", clean, "--year", "2026", "--vars", "all").Succeeds(), Table.Read(output).ToCsv());
        Assert.Equal(ending == "csv.gz" ? 0x1F : (byte)'P', File.ReadAllBytes(output)[0]);
    }

    [Fact]
    public void Tc_reads_the_sheet_that_it_is_given()
    {
        var clean = folder.Write("clean.csv", Csv(","));
        WorkbookFile.Write(folder.PathOf("book.xlsx"), [("2025", Table.Read(clean)), ("2026", Table.Read(clean))]);
        string[] options = ["2026", "--csv", "--silent", "--outdir", folder.Root];

        CommandRun.Of(["tc", folder.PathOf("book.xlsx"), .. options]).IsRefused("Several sheets", "--sheet");
        CommandRun.Of(["tc", folder.PathOf("book.xlsx"), "--sheet", "2026", .. options]).Succeeds();
        CommandRun.Of(["tc", clean, .. options]).Succeeds();

        string Output(string input) => File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root, $"{input}-26*.csv")));
        Assert.Equal(Output("clean"), Output("book"));
    }

    [Fact]
    public void The_blind_of_a_Parquet_file_with_version_2_pages_get_their_deduction()
    {
        var path = Repository.File("tests/OgGen.Data.Tests/Files/blind.parquet");

        var lines = CommandRun.Of("calc", path, "--year", "2026", "--vars", "standard").Succeeds().TrimEnd().Split('\n');

        Assert.Equal(Enumerable.Repeat("18150", 40), lines[1..].Select(line => line.Split(',')[^1]));
    }

    [Theory]
    [InlineData("7,1,,0,0", "e00200", "--blank-as-zero")]
    [InlineData("7,1,NaN,0,0", "e00200", "\"NaN\" is not a finite number")]
    [InlineData("7,6,0,0,0", "MARS is 6", "5 (surviving spouse)")]
    [InlineData("7,2,900,500,300", "e00200 is 900, but e00200p is 500 and e00200s is 300", "must equal")]
    public void A_wrong_cell_is_refused_with_its_line_id_values_and_rule(string row, string values, string rule)
    {
        var path = folder.Write("units.csv", $"Title\nRECID,MARS,e00200,e00200p,e00200s\n1,1,5,5,0\n\n{row}\n");

        CommandRun.Of("calc", path, "--year", "2026").IsRefused("line 5", "RECID 7", values, rule);
        CommandRun.Of("tc", path, "2026").IsRefused("ERROR: ", "line 5", "RECID 7", values, rule);
    }

    [Fact]
    public void Blanks_can_be_allowed_and_a_nearly_known_column_is_never_ignored_silently()
    {
        var path = folder.Write("units.csv", "RECID,MARS,e00300,e0600\n1,1,,70000\n");

        CommandRun[] runs =
        [
            CommandRun.Of("calc", path, "--year", "2026", "--blank-as-zero"),
            CommandRun.Of("tc", path, "2026", "--blank-as-zero", "--silent", "--outdir", folder.Root),
        ];

        Assert.All(runs, run => Assert.Matches("warning: .*\"e0600\".*e00600", $"{run.Succeeds()}{run.Error}"));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Utf8(text));
        }

        return packed.ToArray();
    }

    private static string Grouped(string cell) =>
        decimal.Parse(cell, CultureInfo.InvariantCulture).ToString("#,0.########", CultureInfo.InvariantCulture);

    private static string Csv(string separator, Func<string, string>? cell = null, Func<string, string>? header = null) =>
        string.Concat(
            Rows.Select((row, i) => $"{string.Join(separator, row.Select((i == 0 ? header : cell) ?? (text => text)))}\n"));

    private (string Calc, string Tc) Results(Func<string, byte[]> encode, string units)
    {
        var (input, reform) = (Save("units.csv", units), Save("reform.json", Reform));
        var assumptions = Save("assump.json", File.ReadAllText(Cases.Kept.File("analysis/inputs/consumption.json")));
        var calc = CommandRun.Of("calc", input, "--year", "2026", "--reform", reform, "--vars", "all");
        var tc = CommandRun.Of(
            "tc", input, "2026", "--reform", reform, "--assump", assumptions, "--dump", "--runid", "1", "--outdir", folder.Root);
        Assert.Equal(("", ""), (calc.Error, tc.Error));
        return (calc.Succeeds(), File.ReadAllText(folder.PathOf("run1-26.csv")));

        string Save(string name, string text)
        {
            File.WriteAllBytes(folder.PathOf(name), encode(text));
            return folder.PathOf(name);
        }
    }
}
