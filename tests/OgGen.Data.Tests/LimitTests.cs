using System.IO.Compression;
using System.Text;

namespace OgGen.Data.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("", 1)]
    [InlineData("RECID,note\r\n1,a\r\n2,", 3)]
    [InlineData("RECID,note\r1,\"", 2)]
    public void An_endless_line_is_refused_where_it_passes_the_limit(string start, int line) =>
        Assert.Contains(
            $"line {line}: The line is longer than the limit of 4,000,000 characters",
            Assert.Throws<InputException>(() => People.Read(Packed(start, 'x', 300))).Message,
            StringComparison.Ordinal);

    [Fact]
    public void A_long_line_far_down_is_named()
    {
        var start = $"RECID,note\n{string.Concat(Enumerable.Repeat("1,a\n", 50_000))}2,";

        Assert.Contains(
            "line 50002: The line is longer",
            Assert.Throws<InputException>(() => People.Read(Packed(start, 'x', 5))).Message,
            StringComparison.Ordinal);
        Assert.EndsWith("2,0,0\n", People.Read(start + new string('x', 3_999_998)), StringComparison.Ordinal);
    }

    [Fact]
    public void Endless_empty_lines_are_refused() =>
        Assert.Contains(
            "The first 10000 lines are empty",
            Assert.Throws<InputException>(() => People.Read(Packed("", '\n', 300))).Message,
            StringComparison.Ordinal);

    [Theory]
    [InlineData(32_768, "32,768 columns, more than the limit of 32,767")]
    [InlineData(500_000, "500,000 columns, more than the limit of 32,767")]
    public void Too_many_columns_are_refused(int columns, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => People.Read(Wide(columns))).Message, StringComparison.Ordinal);

    [Fact]
    public void The_widest_table_is_read() => Assert.Equal("7,0,0\n", People.Read(Wide(32_767)));

    [Fact]
    public void A_long_cell_of_Parquet_is_refused() =>
        Assert.Contains(
            "column note: A cell is longer than the limit",
            Assert.Throws<InputException>(() => Table.Read(Fixtures.File("long-cell.parquet"))).Message,
            StringComparison.Ordinal);

    private static string Wide(int columns) =>
        $"RECID,{string.Join(',', Enumerable.Range(1, columns - 1).Select(i => $"v{i}"))}\n7{new string(',', columns - 1)}\n";

    // Gzip files may be joined, so a long run costs no more to make than a short one.
    private static byte[] Packed(string start, char filler, int mebibytes)
    {
        var run = Gzip(new string(filler, 1 << 20));
        return [.. Gzip(start), .. Enumerable.Repeat(run, mebibytes).SelectMany(bytes => bytes)];

        static byte[] Gzip(string text)
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            {
                gzip.Write(Encoding.UTF8.GetBytes(text));
            }

            return packed.ToArray();
        }
    }
}
