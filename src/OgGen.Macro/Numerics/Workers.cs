using System.Runtime.ExceptionServices;

namespace OgGen.Macro;

internal static class Workers
{
    /// <summary>A parallel loop, from which an error reaches the caller as it was thrown.</summary>
    public static void For(int count, Action<int> body, CancellationToken cancellation) =>
        For(count, () => 0, (item, _) => body(item), cancellation);

    /// <summary>A parallel loop in which each thread has a workspace, and an error reaches the caller as it was thrown.</summary>
    public static void For<TWorkspace>(
        int count, Func<TWorkspace> createWorkspace, Action<int, TWorkspace> body, CancellationToken cancellation)
    {
        var next = -1;
        var threads = Math.Min(count, Environment.ProcessorCount);
        try
        {
            // Items differ widely in cost, so each thread takes the next one instead of a fixed range.
            Parallel.For(0, threads, new() { CancellationToken = cancellation }, (_, loop) =>
            {
                var workspace = createWorkspace();
                for (int item; !loop.IsExceptional && (item = Interlocked.Increment(ref next)) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(item, workspace);
                }
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
