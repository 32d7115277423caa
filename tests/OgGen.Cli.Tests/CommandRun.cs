using System.Text;
using OgGen.Commands.Shell;

namespace OgGen.Cli.Tests;

/// <summary>A run of <c>oggen</c> inside the test's process.</summary>
internal sealed record CommandRun(int ExitCode, string Output, string Error)
{
    public static CommandRun Of(params string[] args) => Of(args, (output, error) => new Terminal(output, error));

    public static CommandRun Of(string[] args, Func<Stream, Stream, Terminal> terminal)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var exitCode = Tool.Bench.Run(args, terminal(output, error));
        return new CommandRun(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>Asserts success, and gives standard output.</summary>
    public string Succeeds()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return Output;
    }

    /// <summary>Asserts exit code 1, no output, and a message without a stack trace that holds every one of the parts.</summary>
    public void IsRefused(params string[] parts)
    {
        Assert.Equal((1, ""), (ExitCode, Output));
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.All(parts, part => Assert.Contains(part, Error, StringComparison.Ordinal));
    }
}
