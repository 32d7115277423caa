using System.Diagnostics;

namespace OgGen.Cluster.Tests;

/// <summary>A real <c>oggen worker</c> with one core, on a free port of loopback.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const string Greeting = "Listening on ";

    private readonly Process process;

    private WorkerProcess(Process process) => this.process = process;

    public string Address { get; private set; } = "";

    public static Task<WorkerProcess> StartAsync(params string[] args) => StartInAsync(AppContext.BaseDirectory, args);

    public static async Task<WorkerProcess> StartInAsync(string toolFolder, params string[] args)
    {
        var start = new ProcessStartInfo(
            Processes.DotnetHost, [Path.Combine(toolFolder, "OgGen.Cli.dll"), "worker", "--listen", "127.0.0.1:0", .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = "1" },
        };
        var worker = new WorkerProcess(Process.Start(start)!);
        try
        {
            var line = await worker.process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            worker.Address = line?[Greeting.Length..]
                ?? throw new InvalidOperationException(await worker.process.StandardError.ReadToEndAsync());
            return worker;
        }
        catch
        {
            worker.Dispose();
            throw;
        }
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
