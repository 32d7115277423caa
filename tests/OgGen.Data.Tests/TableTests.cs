using System.Globalization;
using Microsoft.Data.Sqlite;

namespace OgGen.Data.Tests;

public class TableTests
{
    private static readonly Table Sample = new(
        new TableColumn("group", ["=$0K", "a|b, \"c\""]),
        new TableColumn("n", [1, -2]),
        new TableColumn("mean", [1234.5678, double.NaN]) { Label = "Mean <tax>", Decimals = 1 });

    [Fact]
    public void A_table_converts_to_text_in_which_text_stays_text()
    {
        Assert.Equal("group,n,mean\n'=$0K,1,1234.5678\n\"a|b, \"\"c\"\"\",-2,\n", Sample.ToCsv());
        Assert.Equal(
            """
            | group | n | Mean \<tax\> |
            | :-- | --: | --: |
            | =\$0K | 1 | 1,234.6 |
            | a\|b, "c" | -2 | - |

            """,
            Sample.ToMarkdown());
        Assert.Equal(
            """[{"group":"=$0K","n":1,"mean":1234.5678},{"group":"a|b,\u0022c\u0022","n":-2,"mean":null}]""",
            string.Concat(Sample.ToJson().Where(c => !char.IsWhiteSpace(c))));
        Assert.Equal(1234.5678, Sample["=$0K", "mean"]);
    }

    [Fact]
    public void A_table_goes_to_a_data_frame_and_back()
    {
        var frame = Sample.ToDataFrame();

        Assert.Equal([typeof(string), typeof(long), typeof(double)], frame.Columns.Select(column => column.DataType));
        Assert.Equal(Sample.ToCsv(), DataFrames.FromDataFrame(frame).ToCsv());
    }

    [Theory]
    [InlineData("table.csv")]
    [InlineData("table.csv.gz")]
    [InlineData("table.PARQUET")]
    [InlineData("table.xlsx")]
    public void Every_digit_survives_a_file_in_any_culture(string name)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("sv-SE");
        using var folder = new ScratchFolder();
        var random = new Random(7);
        var values = Enumerable.Range(0, 70_000).Select(i => (i % 4) switch
        {
            0 => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0_0000_0000_0000)),
            1 => random.NextInt64(-1L << (i % 60), 1L << (i % 60)) / 100.0,
            2 => (random.NextDouble() - 0.5) * 1e5,
            _ => i % 3,
        }).ToArray();

        new Table(new TableColumn("value", values)).Save(folder.PathOf(name));
        Assert.Equal(values, Table.Read(folder.PathOf(name))["value"].ToArray());

        Sample.Save(folder.PathOf(name));
        Assert.Equal(Sample.ToCsv(), Table.Read(folder.PathOf(name)).ToCsv());
    }

    [Theory]
    [InlineData(TableFormat.Csv, 0)]
    [InlineData(TableFormat.GzipCsv, 3)]
    [InlineData(TableFormat.Parquet, 0)]
    [InlineData(TableFormat.Parquet, 3)]
    [InlineData(TableFormat.Workbook, 0)]
    [InlineData(TableFormat.Workbook, 3)]
    public void Batches_make_one_file_of_records(TableFormat format, int batches)
    {
        using var stream = new MemoryStream();
        using var writer = new TableWriter(stream, format);
        writer.Write(Batch([], []));
        for (var i = 0; i < batches; i++)
        {
            writer.Write(Batch([i], [0.5]));
        }

        writer.Complete();

        Assert.Equal(string.Concat(Enumerable.Range(0, batches).Select(i => $"{i},0,0.5\n")), People.Read(stream.ToArray()));

        static Table Batch(int[] ids, double[] wages) => new(new TableColumn("RECID", ids), new TableColumn("e00200", wages));
    }

    [Theory]
    [InlineData("WT2014\n1.5\n2.5\n")]
    [InlineData("Weights\n\nname;WT2014\na;1,5\n1.2;2,5\n")]
    [InlineData("Weights,,\n,WT2014,WT2015\n0,1.5,7\n1,2.5,7\n")]
    public void A_plain_table_needs_no_hints(string text)
    {
        using var folder = new ScratchFolder();

        Assert.Equal([1.5, 2.5], Table.Read(folder.Write("weights.csv", text))["WT2014"].ToArray());
    }

    [Fact]
    public void A_database_holds_every_row_with_its_declared_types()
    {
        using var folder = new ScratchFolder();
        var many = new Table(new TableColumn("id", [.. Enumerable.Range(0, 2500).Select(i => i / 7)]));

        SqliteFile.Write(folder.PathOf("a;b.db"), [("it's \"x\"", Sample), ("many", many)]);

        using var connection = new SqliteConnection($"Data Source='{folder.PathOf("a;b.db")}';Pooling=false");
        connection.Open();
        Assert.Equal(
            "=$0K integer 1234.5678/a|b, \"c\" integer null",
            Ask(""""select group_concat("group" || ' ' || typeof(n) || ' ' || ifnull(mean, 'null'), '/') from "it's ""x""" """"));
        Assert.Equal(2500L, Ask("select count(*) from many where id = (rowid - 1) / 7"));

        object? Ask(string query)
        {
            using var command = new SqliteCommand(query, connection);
            return command.ExecuteScalar();
        }
    }
}
