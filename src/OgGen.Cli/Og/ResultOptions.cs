using System.CommandLine;
using System.Text.Json;
using OgGen.Charts;
using OgGen.Data;

namespace OgGen.Cli.Og;

/// <summary>What a command found, in each form that can be asked for. Only those that are get made.</summary>
internal sealed record Findings(
    IEnumerable<string> Warnings,
    Action<TextWriter> Summary,
    Action<Utf8JsonWriter> Json,
    Func<IReadOnlyDictionary<string, Chart>> Charts)
{
    public Func<Adjustment>? Adjustment { get; init; }

    /// <summary>Writes pages of several charts each into a folder.</summary>
    public Action<string>? SavePages { get; init; }

    /// <summary>What follows the summary, or goes to standard error beside JSON.</summary>
    public IEnumerable<string> Notes { get; init; } = [];
}

/// <summary><c>--json</c>, <c>--out</c> and <c>--plots</c>.</summary>
internal sealed class ResultOptions
{
    private readonly Terminal terminal;
    private readonly Option<bool> json = new("--json") { Description = "Print the results as JSON, under OG-Core's names." };
    private readonly Option<string> plots =
        new("--plots") { Description = "Draw charts into this folder, as web pages.", HelpName = "FOLDER" };
    private readonly OutputOption output = new();

    /// <param name="command">The command to add the options to.</param>
    /// <param name="terminal">Where results and warnings go.</param>
    /// <param name="saved">What <c>--out</c> saves, or null if the command has no such option.</param>
    public ResultOptions(Command command, Terminal terminal, string? saved)
    {
        this.terminal = terminal;
        command.Add(json);
        if (saved is not null)
        {
            output.Description = $"Save {saved} as an adjustment for the next command, or for OG-Core.";
            command.Add(output);
        }

        command.Add(plots);
    }

    /// <summary>
    /// Does a command's work and delivers its findings. A place that cannot be written is reported before the work.
    /// </summary>
    public void Deliver(ParseResult parsed, Func<Findings> work)
    {
        var (path, folder) = (parsed.GetValue(output), parsed.GetValue(plots));
        RequireFolder(plots.Name, folder);
        using var file = path is null ? null : OutputFile.Create(path);
        var findings = work();
        file?.Stream.Write(System.Text.Encoding.UTF8.GetBytes($"{findings.Adjustment!()}\n"));
        if (folder is not null)
        {
            Draw(findings, folder);
        }

        file?.Commit();
        foreach (var warning in findings.Warnings)
        {
            terminal.Warn(warning);
        }

        if (parsed.GetValue(json))
        {
            Print(terminal, findings.Json);
        }
        else
        {
            findings.Summary(terminal.Out);
        }

        foreach (var note in findings.Notes)
        {
            var (writer, prefix) = parsed.GetValue(json) ? (terminal.Error, "oggen: note: ") : (terminal.Out, "");
            writer.WriteLine(prefix + note);
        }
    }

    public static void RequireFolder(string option, string? folder)
    {
        if (folder is not null && (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)))
        {
            throw new InputException($"{option} needs a folder, which '{folder}' is not.");
        }
    }

    private void Draw(Findings findings, string folder)
    {
        var charts = findings.Charts();
        Directory.CreateDirectory(folder);
        findings.SavePages?.Invoke(folder);
        foreach (var (name, chart) in charts)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            chart.Save(Path.Combine(folder, $"{name}.html"));
        }
    }

    public static void Print(Terminal terminal, Action<Utf8JsonWriter> write)
    {
        using (var writer = new Utf8JsonWriter(terminal.OpenOutput()))
        {
            write(writer);
        }

        terminal.Out.WriteLine();
    }
}
