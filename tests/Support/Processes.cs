using System.Diagnostics;

namespace OgGen.Testing;

/// <summary>Runs programs to their end.</summary>
internal static class Processes
{
    public static string DotnetHost { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string Dotnet(string folder, params string[] args) =>
        Succeed(new(DotnetHost, args) { WorkingDirectory = folder });

    /// <summary>Asserts exit code 0, and gives standard output.</summary>
    public static string Succeed(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(20)))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        Assert.True(
            process.ExitCode == 0,
            $"{start.FileName} {string.Join(' ', start.ArgumentList)} failed:\n{output.Result}{error.Result}");
        return output.Result;
    }
}
