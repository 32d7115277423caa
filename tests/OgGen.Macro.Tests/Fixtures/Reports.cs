using System.Collections.Concurrent;

namespace OgGen.Macro.Tests;

/// <summary>Keeps what it is told, at once.</summary>
internal sealed class Reports<T> : ConcurrentQueue<T>, IProgress<T>
{
    public Action? Told { get; init; }

    public void Report(T value)
    {
        Enqueue(value);
        Told?.Invoke();
    }
}
