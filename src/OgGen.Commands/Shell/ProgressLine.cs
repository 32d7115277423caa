namespace OgGen.Commands.Shell;

/// <summary>One line that is redrawn as work advances and wiped at its end. Quick work never shows it.</summary>
internal sealed class ProgressLine(TextWriter writer, string label, TimeProvider clock) : IProgress<double>, IDisposable
{
    private const int BarWidth = 24;

    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private readonly long start = clock.GetTimestamp();
    private TimeSpan due = FirstDelay;
    private int shownLength;

    /// <summary>Shows the fraction of the work that is done.</summary>
    public void Report(double value)
    {
        var fraction = double.IsNaN(value) ? 0 : Math.Clamp(value, 0, 1);
        Report($"[{new string('#', (int)(fraction * BarWidth)),-BarWidth}] {(int)(fraction * 100),3}%");
    }

    /// <summary>Shows a short status, for work of unknown length.</summary>
    public void Report(string status)
    {
        lock (gate)
        {
            var elapsed = clock.GetElapsedTime(start);
            if (elapsed >= due)
            {
                due = elapsed + Interval;
                var line = $"{label} {status}".PadRight(shownLength);
                shownLength = line.Length;
                writer.Write($"\r{line}");
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            due = TimeSpan.MaxValue;
            if (shownLength > 0)
            {
                writer.Write($"\r{new string(' ', shownLength)}\r");
                shownLength = 0;
            }
        }
    }
}
