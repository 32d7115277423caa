using System.Buffers;

namespace OgGen.Data;

/// <summary>
/// Holds what a library writes until it is drained. So a failure such as a full disk is not thrown through the library, and the
/// end that the library gives a file on disposal never makes an unfinished one look whole.
/// </summary>
internal sealed class Spool(Stream destination) : ForwardStream
{
    private readonly ArrayBufferWriter<byte> held = new();
    private long drained;

    public override bool CanWrite => true;

    public override long Position => drained + held.WrittenCount;

    public override void Write(ReadOnlySpan<byte> buffer) => held.Write(buffer);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Drain()
    {
        destination.Write(held.WrittenSpan);
        drained += held.WrittenCount;
        held.ResetWrittenCount();
    }
}
