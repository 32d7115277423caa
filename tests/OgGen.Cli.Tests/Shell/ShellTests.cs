using System.CommandLine;
using OgGen.Commands.Options;
using OgGen.Commands.Shell;

namespace OgGen.Cli.Tests.Shell;

public class ShellTests
{
    [Fact]
    public void A_table_aligns_text_left_and_numbers_right_and_disarms_control_characters()
    {
        var table = new TextTable("Group", "Change\n($)");
        table.AddRow("a\u001bb\nc", TextTable.Change(1234567.891, 1));
        table.AddRule();
        table.AddRow("All", TextTable.Change(-0.04, 1));
        using var text = new StringWriter { NewLine = "\n" };

        table.WriteTo(text);

        Assert.Equal(
            """
                         Change
            Group           ($)
            -----  ------------
            a b c  +1,234,567.9
            -----  ------------
            All             0.0

            """,
            text.ToString());
    }

    [Fact]
    public void Progress_appears_only_on_long_work_and_is_wiped()
    {
        var clock = new ManualClock();
        using var text = new StringWriter();
        using (var progress = new ProgressLine(text, "Work", clock))
        {
            progress.Report(0.25);
            Assert.Equal("", text.ToString());
            clock.Seconds = 1;
            progress.Report(0.5);
        }

        Assert.Equal($"\rWork [############            ]  50%\r{new string(' ', 36)}\r", text.ToString());
    }

    [Theory]
    [InlineData("2026", "2026")]
    [InlineData("2026-2035", "2026-2035")]
    [InlineData("2026\u20132035", "2026-2035")]
    [InlineData("2035-2026", "--years 2035-2026 runs backwards. Write 2026-2035.")]
    [InlineData("2026-35", "--years is '2026-35'. Give a year such as 2026, or a span such as 2026-2035.")]
    public void Years_are_one_year_or_a_span(string text, string expected)
    {
        var years = new YearsOption();
        var parsed = new Command("test") { years }.Parse(["--years", text]);

        Assert.Equal(expected, parsed.Errors is [var error] ? error.Message : parsed.GetValue(years)?.ToString());
    }

    private sealed class ManualClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
