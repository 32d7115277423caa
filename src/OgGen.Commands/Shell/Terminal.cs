using System.Globalization;
using System.Text;

namespace OgGen.Commands.Shell;

/// <summary>All that a command may know of the process that it runs in, so that tests can run it in theirs.</summary>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
public sealed class Terminal(Stream output, Stream error)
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

    /// <summary>The name that starts each message.</summary>
    internal string Program { get; set; } = "oggen";

    /// <summary>The streams of this process. They drop what is written to a closed pipe, so <c>| head</c> ends quietly.</summary>
    internal static Terminal OfProcess(CancellationToken cancellation) =>
        new(
            Open(Console.OpenStandardOutput(), Console.IsOutputRedirected),
            Open(Console.OpenStandardError(), Console.IsErrorRedirected))
        {
            ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            Cancellation = cancellation,
        };

    /// <summary>Text from a user's file without the control characters that a terminal would obey.</summary>
    internal static string Printable(string text) =>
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
    public void Warn(string message) => Error.WriteLine($"{Program}: warning: {Printable(message)}");

    internal void Warn(IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Warn(message);
        }
    }

    /// <summary>Prints why the run stops.</summary>
    internal void Complain(string message) => Error.WriteLine($"{Program}: {Printable(message)}");

    /// <summary>A progress line for long work, taking fractions from 0 to 1. Dispose it before printing results.</summary>
    internal ProgressLine Progress(string label) => new(ShowsProgress ? Error : TextWriter.Null, label, TimeProvider.System);

    // A Windows console reads bytes in its own code page, which garbles UTF-8. Files and pipes get UTF-8 everywhere.
    private static Stream Open(Stream standard, bool isRedirected)
    {
        if (OperatingSystem.IsWindows() && !isRedirected && Console.OutputEncoding is { CodePage: not 65001 } before)
        {
            Console.OutputEncoding = Utf8;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
        }

        return standard;
    }

    private sealed class InvariantWriter : StreamWriter
    {
        public InvariantWriter(Stream stream)
            : base(stream, Utf8, bufferSize: 1 << 14, leaveOpen: true) => NewLine = "\n";

        public override IFormatProvider FormatProvider => CultureInfo.InvariantCulture;
    }
}
