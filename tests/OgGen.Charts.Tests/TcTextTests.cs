using OgGen.Charts.Tc;
using OgGen.Data;

namespace OgGen.Charts.Tests;

public class TcTextTests
{
    [Theory]
    [InlineData(new[] { 16571.73, 24857.6 }, "[16571.73 24857.6 ]")]
    [InlineData(new[] { 10000.0, 5000 }, "[10000.  5000.]")]
    [InlineData(new[] { 0.0, 0 }, "[0. 0.]")]
    [InlineData(new[] { 0.123456789012, -1 }, "[ 0.12345679 -1.        ]")]
    [InlineData(new[] { 9e99, 9e99 }, "[9.e+99 9.e+99]")]
    [InlineData(new[] { 1e100, -1500, 0 }, "[ 1.0e+100 -1.5e+003  0.0e+000]")]
    [InlineData(new[] { 0.00005, 0.0001 }, "[5.e-05 1.e-04]")]
    [InlineData(
        new[] { 123456.789012, 9e99, 9e99, 9e99, 9e99 },
        "[1.23456789e+05 9.00000000e+99 9.00000000e+99 9.00000000e+99\n 9.00000000e+99]")]
    public void Vectors_are_written_as_NumPy_writes_them(double[] values, string text) =>
        Assert.Equal(text, VectorText.Of(values));

    [Theory]
    [InlineData(0.25, 1, 0.2)]
    [InlineData(-0.75, 1, -0.8)]
    [InlineData(0.125, 2, 0.12)]
    [InlineData(0.15, 1, 0.15)]
    public void Only_an_exact_half_is_rounded_to_even(double value, int decimals, double settled) =>
        Assert.Equal(settled, TcTables.SettleTie(value, decimals));

    [Fact]
    public void A_run_takes_a_table_and_gives_its_dump_as_tables()
    {
        var units = new Table(
            new TableColumn("RECID", new[] { 1 }), new TableColumn("MARS", new[] { 1 }), new TableColumn("e00300", [50e3]));

        var run = TcRun.Load(new TcOptions("", 2025), units).NextYear();

        var dump = run.Dump(TcVariables.Parse("c00100|mtr_itax;MARS")).Single(table => table.Name == "reform").Table;
        Assert.Equal("df-26-#-#-#-#.tables", run.Files.Tables);
        Assert.Equal(["RECID", "iitax", "c00100", "mtr_itax"], dump.Columns.Select(column => column.Name));
        Assert.Equal([1, 3820, 50_000, 0.12], dump.Columns.Select(column => Math.Round(column[0], 4)));
    }
}
