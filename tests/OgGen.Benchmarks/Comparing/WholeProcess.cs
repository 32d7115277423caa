using System.Diagnostics;

namespace OgGen.Benchmarks.Comparing;

/// <summary>A command as a user waits for it, from the start of its process to the end.</summary>
internal sealed class WholeProcess(string folder, string program, params string[] arguments)
{
    /// <summary>The best of some runs.</summary>
    public double Seconds(int runs) =>
        Enumerable.Range(0, runs).Min(_ => Timing.Once(() => Run(process => process.WaitForExit())));

    /// <summary>Runs once, and watches the peak of its resident memory, which cannot be asked for after it ends.</summary>
    public (double Seconds, double Megabytes) Watch()
    {
        var peak = 0L;
        var seconds = Timing.Once(() => Run(process =>
        {
            while (!process.WaitForExit(milliseconds: 5))
            {
                peak = Math.Max(peak, PeakOf(process));
            }
        }));
        return (seconds, peak / 1e6);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private void Run(Action<Process> wait)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        wait(process);
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{string.Join(' ', arguments)} failed:\n{output.Result}{errors.Result}");
        }
    }
}
