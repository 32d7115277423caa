using System.Runtime.InteropServices;

namespace OgGen.Commands.Shell;

/// <summary>Turns Ctrl-C, SIGTERM and a closed terminal into cancellation, so that unfinished files are removed.</summary>
internal sealed class Interruption : IDisposable
{
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    // Work that cannot see the token, such as a read from a stalled pipe, is given this long.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> registrations;

    public Interruption()
    {
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop),
        ];
        if (!OperatingSystem.IsWindows())
        {
            // Passing a limit on file size then fails the write, like a full disk, and does not kill the process.
            registrations.Add(PosixSignalRegistration.Create(FileSizeExceeded, context => context.Cancel = true));
        }
    }

    public CancellationToken Token => source.Token;

    /// <summary>The exit code that tells a shell which signal ended the run.</summary>
    public int SignalExitCode { get; private set; } = ExitCode.Interrupted;

    public void Dispose()
    {
        foreach (var registration in registrations)
        {
            registration.Dispose();
        }

        source.Dispose();
    }

    private void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        SignalExitCode = context.Signal == PosixSignal.SIGINT ? ExitCode.Interrupted : ExitCode.Terminated;
        var wait = source.IsCancellationRequested ? TimeSpan.Zero : Grace;

        // Unlike the signal's default action, Exit runs the handlers that remove unfinished files.
        _ = Task.Delay(wait).ContinueWith(_ => Environment.Exit(SignalExitCode), TaskScheduler.Default);
        source.Cancel();
    }
}
