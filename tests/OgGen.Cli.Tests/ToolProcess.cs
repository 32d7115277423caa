using System.Diagnostics;

namespace OgGen.Cli.Tests;

/// <summary>
/// <c>oggen</c> in a process of its own, for what depends on the working folder, the environment, limits or signals.
/// </summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    /// <param name="folder">The working folder.</param>
    /// <param name="args">The arguments.</param>
    /// <param name="variables">Environment variables to set or, with null, to unset.</param>
    /// <param name="shellPrelude">A shell command to run first in the same process, such as <c>ulimit</c>.</param>
    public ToolProcess(
        string folder, IEnumerable<string> args, Dictionary<string, string?>? variables = null, string? shellPrelude = null)
    {
        string[] command =
        [
            .. shellPrelude is null ? Array.Empty<string>() : ["sh", "-c", $"{shellPrelude}; exec \"$@\"", "sh"],
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            typeof(Tool).Assembly.Location,
            .. args,
        ];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables ?? [])
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public int Id => process.Id;

    public static CommandRun Run(
        string folder, IEnumerable<string> args, Dictionary<string, string?>? variables = null, string? shellPrelude = null)
    {
        using var tool = new ToolProcess(folder, args, variables, shellPrelude);
        return tool.Finish();
    }

    public CommandRun Finish()
    {
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(2)), "The tool did not end.");
        return new CommandRun(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}

/// <summary>A theory that needs a Unix shell, its limits and its signals.</summary>
internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix shell." : null;
}
