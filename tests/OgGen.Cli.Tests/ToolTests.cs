using OgGen.Cli.Shell;

namespace OgGen.Cli.Tests;

public class ToolTests
{
    [Fact]
    public void The_help_calls_the_tool_by_its_command_name_and_lists_every_command()
    {
        var help = CommandRun.Of("--help").Succeeds();

        Assert.Contains("  oggen ", help, StringComparison.Ordinal);
        Assert.All(Commands.All, command => Assert.Contains($"  {command.Name}", help, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_command_is_listed_under_its_own_name() =>
        Assert.All(Commands.All, command => Assert.Equal(command.Name, command.Create(new Terminal(Stream.Null, Stream.Null)).Name));

    [Fact]
    public void An_unknown_command_is_refused_with_a_pointer_to_the_help() =>
        CommandRun.Of("frobnicate").IsRefused("frobnicate", "oggen --help");
}
