using System.CommandLine;
using OgGen.Text;

namespace OgGen.Commands.Shell;

/// <summary>Parses a command line, runs its command, and turns what can go wrong into a message and an exit code.</summary>
internal sealed class Invocation(Toolbench tool, Terminal terminal)
{
    /// <summary>Whether the user can put this right. Anything else is a defect, and keeps its stack trace.</summary>
    public static bool IsForUser(Exception exception) =>
        exception is InputException or IOException or UnauthorizedAccessException or OutOfMemoryException;

    public static Exception Cause(Exception exception) =>
        exception is AggregateException or TypeInitializationException && exception.InnerException is { } inner
            ? Cause(inner)
            : exception;

    public static string MessageOf(Exception cause) => cause is OutOfMemoryException
        ? "There is not enough memory for this. Use fewer records, years or variables, or a machine with more memory."
        : cause.Message;

    public int Run(string[] args)
    {
        terminal.Program = tool.Name;
        try
        {
            var exitCode = Invoke(args is [] ? ["--help"] : args);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception exception) when (Cause(exception) is OperationCanceledException)
        {
            terminal.Complain("interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception exception) when (Cause(exception) is var cause && IsForUser(cause))
        {
            terminal.Complain(MessageOf(cause));
            return ExitCode.Failure;
        }
    }

    // One wrong word makes the parser misread all that follows, so it alone is reported.
    private static string? Mistyped(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        return parsed.UnmatchedTokens switch
        {
            [['-', '-', ..] option, ..] => UnknownOption(command, option),
            [var word, ..] when command.Subcommands.Count > 0 =>
                $"There is no command {word}.{NearestName.Suggest(word, command.Subcommands.Select(known => known.Name))}",
            _ => null,
        };
    }

    /// <summary>An argument that takes any word would also take a mistyped option.</summary>
    public static void RequireNoOption(Command command, params IEnumerable<string?> words)
    {
        if (words.FirstOrDefault(word => word is ['-', '-', ..] && !Path.Exists(word)) is { } mistyped)
        {
            throw new InputException(UnknownOption(command, mistyped));
        }
    }

    private static string UnknownOption(Command command, string option) =>
        $"There is no option {option}.{NearestName.Suggest(option, command.Options.Select(known => known.Name))}";

    private static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    private int Invoke(string[] args)
    {
        var named = Array.FindAll(tool.All, command => command.Name == args[0]);
        if (named is [.., { Run: { } run }])
        {
            return run(args[1..], terminal);
        }

        // RootCommand would call itself by the assembly's name.
        var description =
            tool.Description ?? $"{tool.Model.Title}: score reforms, tabulate their effects and look up parameters.";
        var root = new Command(
            tool.Name.Replace(' ', '-'), description) { new System.CommandLine.Help.HelpOption(), new VersionOption() };
        foreach (var command in named.Length > 0 ? named[^1..] : tool.All)
        {
            root.Subcommands.Add(command.Create(terminal));
        }

        // An argument that starts with @ is a file name like any other.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count == 0)
        {
            return parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }

        foreach (var error in Mistyped(parsed) is { } mistyped ? [mistyped] : parsed.Errors.Select(error => error.Message))
        {
            terminal.Complain(error);
        }

        terminal.Error.WriteLine($"Run '{PathOf(parsed.CommandResult.Command)} --help' for the usage.");
        return ExitCode.Failure;
    }
}
