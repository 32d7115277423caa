using OgGen.Commands.Shell;

namespace OgGen.Cli.Tests;

public class ToolTests
{
    [Fact]
    public void The_help_calls_the_tool_by_its_command_name_and_lists_every_command()
    {
        var help = CommandRun.Of("--help").Succeeds();

        Assert.Contains("  oggen ", help, StringComparison.Ordinal);
        Assert.All(Tool.Bench.All, command => Assert.Contains($"  {command.Name}", help, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_command_is_listed_under_its_own_name() =>
        Assert.All(
            Tool.Bench.All, command => Assert.Equal(command.Name, command.Create(new Terminal(Stream.Null, Stream.Null)).Name));

    [Theory]
    [InlineData("scroe a.json", "Did you mean \"score\"?")]
    [InlineData("table winners --wher MARS=2", "Did you mean \"--where\"?")]
    [InlineData("calc cps --year 2026 --vars agi", "Did you mean \"c00100\"?")]
    public void A_mistyped_word_gets_a_suggestion(string args, string hint) => CommandRun.Of(args.Split(' ')).IsRefused(hint);

    [Fact]
    public void An_unknown_command_is_refused_with_a_pointer_to_the_help() =>
        CommandRun.Of("frobnicate").IsRefused("frobnicate", "oggen --help");
}
