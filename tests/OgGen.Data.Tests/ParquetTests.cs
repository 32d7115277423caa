using ParquetSharp;

namespace OgGen.Data.Tests;

public class ParquetTests
{
    public static TheoryData<string> Written => Fixtures.Names("pyarrow-*.parquet", "duckdb-*.parquet", "polars-*.parquet");

    [Theory]
    [MemberData(nameof(Written))]
    public void Every_writer_encoding_page_version_and_codec_gives_the_same_table(string name)
    {
        var table = Table.Read(Fixtures.File(name));

        var rows = Enumerable.Range(0, Math.Max(300, table.RowCount)).ToArray();
        TableColumn Column(string column, Func<int, double> cell) => new(column, rows.Select(cell).ToArray());
        var expected = new Table(
            Column("RECID", i => i + 1),
            Column("yes", _ => 1),
            Column("mixed", i => i % 3 == 0 || i % 100 > 60 ? 1 : 0),
            Column("maybe", i => i % 7 == 0 ? double.NaN : 1 - (i % 2)),
            Column("small", i => (i % 200) - 100),
            Column("unsigned", i => 4e9 + i),
            Column("wide", i => i % 5 == 0 ? double.NaN : (((i % 9) - 4) * (1L << 40)) + i),
            Column("single", i => (i / 4.0) - 9),
            Column("real", i => i % 11 == 0 ? double.NaN : (i % 50 / 10.0) - 2),
            Column("cents", i => ((i * 37) - 500) / 100.0),
            Column("long_cents", i => ((i * 37) - 500) / 100.0),
            new TableColumn("text", Array.ConvertAll(rows, i => i % 13 == 0 ? "" : $"né{i % 17}")));
        Assert.Equal(expected.ToCsv(), table.ToCsv());
    }

    [Fact]
    public void Truth_values_in_version_2_pages_are_read() =>
        Assert.Equal(Enumerable.Repeat(1.0, 40), Table.Read(Fixtures.File("blind.parquet"))["blind_head"].ToArray());

    [Fact]
    public void What_is_not_a_number_is_never_taken_for_one() =>
        Assert.Equal(
            """
            id,pair,list,day,at,half,nothing,kind,last
            1,(a list or a structure),(a list or a structure),2026-03-04,(a time),1.5,,7,3
            2,(a list or a structure),(a list or a structure),,(a time),-2,,x,4

            """,
            Table.Read(Fixtures.File("types.parquet")).ToCsv());

    [Fact]
    public void The_LZ4_of_Hadoop_is_read()
    {
        using var stream = new MemoryStream();
        using (var writer = new ParquetFileWriter(
            stream, [new Column<int>("RECID")], null, Compression.Lz4Hadoop, leaveOpen: true))
        {
            using var group = writer.AppendRowGroup();
            using var ids = group.NextColumn().LogicalWriter<int>();
            ids.WriteBatch([7, 8]);
        }

        Assert.Equal("7,0,0\n8,0,0\n", People.Read(stream.ToArray()));
    }

    [Fact]
    public void A_damaged_file_is_refused_with_a_message()
    {
        using var folder = new ScratchFolder();
        var bytes = File.ReadAllBytes(Fixtures.File("pyarrow-v2-delta-none.parquet"));
        var random = new Random(19);
        var refused = 0;
        for (var i = 0; i < 200; i++)
        {
            byte[] damaged = [.. bytes];
            damaged[random.Next(5, bytes.Length)] ^= (byte)random.Next(1, 256);
            File.WriteAllBytes(folder.PathOf("units.parquet"), damaged);
            if (Record.Exception(() => Table.Read(folder.PathOf("units.parquet"))) is { } refusal)
            {
                Assert.Contains("units.parquet", Assert.IsType<InputException>(refusal).Message, StringComparison.Ordinal);
                refused++;
            }
        }

        // Its pages have checksums, and the rest is names and statistics.
        Assert.InRange(refused, 100, 200);
    }
}
