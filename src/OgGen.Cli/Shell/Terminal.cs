using System.Globalization;
using System.Text;

namespace OgGen.Cli.Shell;

/// <summary>All that a command may know of the process that it runs in, so that tests can run it in theirs.</summary>
internal sealed class Terminal(Stream output, Stream error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Standard output as text. It is buffered, and flushed when the command succeeds.</summary>
    public TextWriter Out { get; } = new InvariantWriter(output);

    /// <summary>Standard error, unbuffered.</summary>
    public TextWriter Error { get; } = new InvariantWriter(error) { AutoFlush = true };

    /// <summary>Whether a person is watching standard error.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>The value of an environment variable, or null.</summary>
    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>Cancelled by Ctrl-C and SIGTERM.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The streams of this process. They drop what is written to a closed pipe, so <c>| head</c> ends quietly.</summary>
    public static Terminal OfProcess(CancellationToken cancellation) =>
        new(Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            Cancellation = cancellation,
        };

    /// <summary>Text from a user's file without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) =>
        string.Create(text.Length, text, static (shown, text) =>
        {
            for (var i = 0; i < text.Length; i++)
            {
                shown[i] = char.IsControl(text[i]) && text[i] is not ('\n' or '\t') ? ' ' : text[i];
            }
        });

    /// <summary>Standard output as bytes, after any text written so far. The caller does not dispose it.</summary>
    public Stream OpenOutput()
    {
        Out.Flush();
        return output;
    }

    /// <summary>Prints something that the user should know but that does not stop the run.</summary>
    public void Warn(string message) => Error.WriteLine($"oggen: warning: {Printable(message)}");

    /// <summary>A progress line for long work, taking fractions from 0 to 1. Dispose it before printing results.</summary>
    public ProgressLine Progress(string label) => new(ShowsProgress ? Error : TextWriter.Null, label, TimeProvider.System);

    private sealed class InvariantWriter : StreamWriter
    {
        public InvariantWriter(Stream stream)
            : base(stream, Utf8, bufferSize: 1 << 14, leaveOpen: true) => NewLine = "\n";

        public override IFormatProvider FormatProvider => CultureInfo.InvariantCulture;
    }
}
