using System.Threading.Channels;

namespace OgGen.Web.Hosting;

/// <summary>Lets only so much work run at once. The rest waits, and leaves the queue if it is cancelled.</summary>
internal sealed class Turns(int count)
{
    private readonly Channel<bool> taken = Channel.CreateBounded<bool>(count);

    public bool IsFull => taken.Reader.Count == count;

    /// <summary>The work has a thread of its own, since the pool must stay free to notice that a request was cancelled.</summary>
    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        await taken.Writer.WriteAsync(true, cancellation);
        try
        {
            return await Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            taken.Reader.TryRead(out _);
        }
    }
}
