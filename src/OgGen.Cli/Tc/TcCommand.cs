using System.CommandLine;
using System.Diagnostics;
using OgGen.Charts.Tc;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Tc;

/// <summary><c>oggen tc</c>: Tax-Calculator's command, with its streams, its exit codes and its <c>ERROR:</c> lines.</summary>
internal sealed class TcCommand(Terminal terminal, bool isSilent)
{
    public const string Name = "tc";
    public const string Summary = "Stand in for Tax-Calculator's tc command: the same options, files and exit codes.";

    private const string MatchedRelease = "6.8.5";
    private const int UsageError = 2;

    /// <summary>The entry in the tool's help. The command parses its own arguments: see <see cref="TcArguments"/>.</summary>
    public static Command Create(Terminal _) => new(Name, Summary);

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var arguments = new TcArguments(args);
            if (arguments.Has("--help"))
            {
                TcFlag.WriteHelp(terminal.Out);
                return ExitCode.Success;
            }

            var options = arguments.ToOptions(terminal);
            if (arguments.Has("--version") || arguments.Has("--usage"))
            {
                var version = typeof(TcCommand).Assembly.GetName().Version!.ToString(3);
                terminal.Out.WriteLine(
                    arguments.Has("--version") ? $"OgGen {version}, matching Tax-Calculator {MatchedRelease}" : TcFlag.Usage);
                return ExitCode.Success;
            }

            return new TcCommand(terminal, arguments.Has("--silent")).Run(options, arguments.Has("--test"));
        }
        catch (TcUsageException exception)
        {
            terminal.Error.WriteLine($"{TcFlag.Usage}\nERROR: {Terminal.Printable(exception.Message)}");
            return UsageError;
        }
    }

    private static string ErrorsFile(TcOptions options) => options.PathOf($"run{options.RunId}.errors");

    private int Run(TcOptions options, bool isTest)
    {
        try
        {
            if (isTest)
            {
                return TcSelfTest.Run(options, Calculate, terminal.Out) ? ExitCode.Success : ExitCode.Failure;
            }

            var start = Stopwatch.GetTimestamp();
            Calculate(options);
            Say($"Done in {Stopwatch.GetElapsedTime(start).TotalSeconds:F1} seconds");
            return ExitCode.Success;
        }
        catch (Exception exception) when (Invocation.Cause(exception) is var cause && Invocation.IsForUser(cause))
        {
            Report(Invocation.MessageOf(cause), options);
            return ExitCode.Failure;
        }
    }

    private TcRun Calculate(TcOptions options)
    {
        var run = Load(options);
        if (options.RunId != 0)
        {
            File.Delete(ErrorsFile(options));
        }

        foreach (var warning in run.ParameterWarnings)
        {
            terminal.Out.WriteLine($"WARNING: {Terminal.Printable(warning)}");
        }

        foreach (var warning in run.Warnings)
        {
            terminal.Warn(warning);
        }

        foreach (var notice in run.Notices)
        {
            terminal.Error.WriteLine(notice);
        }

        Say(run.Data.IsAged
            ? $"Read data for {run.Data.Year} and aged them to {run.Year}"
            : "Read data, which are taken as they stand and not aged");
        if (run.Data.IgnoredColumns.Count > 0)
        {
            Say($"These columns are not inputs, and are ignored:\n  {string.Join("\n  ", run.Data.IgnoredColumns)}");
        }

        while (true)
        {
            run.Write(written: (what, path) => Say($"Wrote {what} to {path}"));
            if (run.Year == options.TaxYear + options.Years - 1)
            {
                return run;
            }

            run = run.NextYear();
            Say($"Advanced the {(run.Data.IsAged ? "data and the " : "")}policy to {run.Year}");
        }
    }

    private TcRun Load(TcOptions options)
    {
        WarmUp.ForCalculator();
        using var progress = terminal.Progress("Reading");
        return TcRun.Load(options with { Read = options.Read with { Progress = isSilent ? null : progress } });
    }

    private void Say(string message)
    {
        if (!isSilent)
        {
            terminal.Out.WriteLine(Terminal.Printable(message));
            terminal.Out.Flush();
        }
    }

    private void Report(string faults, TcOptions options)
    {
        // An indented line goes on from the one before.
        var text = string.Concat(
            Terminal.Printable(faults).Split('\n').Select(line => line.StartsWith(' ') ? $"{line}\n" : $"ERROR: {line}\n"));
        if (isSilent && options.RunId != 0)
        {
            try
            {
                OutputFile.WriteText(ErrorsFile(options), text);
                return;
            }
            catch (IOException exception)
            {
                text += $"ERROR: {Terminal.Printable(exception.Message)}\n";
            }
        }

        terminal.Error.WriteLine($"{text}USAGE: tc --help");
    }
}
