using System.Runtime.ExceptionServices;

namespace OgGen;

/// <summary>Keeps, of the failures in a pass, that of the earliest row.</summary>
internal sealed class FirstFailure
{
    private readonly Lock gate = new();
    private ExceptionDispatchInfo? failure;
    private volatile int row = int.MaxValue;

    /// <summary>The earliest row that has failed so far. Later ones need not be worked on.</summary>
    public int Row => row;

    public bool HasHappened => row != int.MaxValue;

    public void Add(int failedRow, Exception exception)
    {
        lock (gate)
        {
            if (failedRow < row)
            {
                (row, failure) = (failedRow, ExceptionDispatchInfo.Capture(exception));
            }
        }
    }

    public void ThrowIfAny() => failure?.Throw();
}
