namespace OgGen.Cli.Og;

/// <summary>Shows reports of work of unknown length on a progress line.</summary>
internal sealed class Status<T>(ProgressLine line, Func<T, string> describe) : IProgress<T>
{
    public void Report(T value) => line.Report(describe(value));
}
