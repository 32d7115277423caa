using System.CommandLine;
using OgGen.Cli.Tc;
using OgGen.Text;

namespace OgGen.Cli;

/// <summary>Parses a command line, runs its command, and turns what can go wrong into a message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var exitCode = args switch
            {
                [] => Invoke(["--help"], terminal),
                [TcCommand.Name, .. var rest] => TcCommand.Run(rest, terminal),
                _ => Invoke(args, terminal),
            };
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception exception) when (Cause(exception) is OperationCanceledException)
        {
            terminal.Error.WriteLine("oggen: interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception exception) when (Cause(exception) is var cause && IsForUser(cause))
        {
            terminal.Error.WriteLine($"oggen: {Terminal.Printable(cause.Message)}");
            return ExitCode.Failure;
        }
    }

    /// <summary>Whether the user can put this right. Anything else is a defect, and keeps its stack trace.</summary>
    public static bool IsForUser(Exception exception) =>
        exception is InputException or IOException or UnauthorizedAccessException;

    public static Exception Cause(Exception exception) =>
        exception is AggregateException { InnerException: { } inner } ? Cause(inner) : exception;

    private static int Invoke(string[] args, Terminal terminal)
    {
        // An argument that starts with @ is a file name like any other.
        var parsed = Root(args, terminal).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in Mistyped(parsed) is { } mistyped ? [mistyped] : parsed.Errors.Select(error => error.Message))
            {
                terminal.Error.WriteLine($"oggen: {Terminal.Printable(error)}");
            }

            terminal.Error.WriteLine($"Run '{PathOf(parsed.CommandResult.Command)} --help' for the usage.");
            return ExitCode.Failure;
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }

    // One wrong word makes the parser misread all that follows, so it alone is reported.
    private static string? Mistyped(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        return parsed.UnmatchedTokens switch
        {
            [['-', '-', ..] option, ..] =>
                $"There is no option {option}.{NearestName.Suggest(option, command.Options.Select(known => known.Name))}",
            [var word, ..] when command.Subcommands.Count > 0 =>
                $"There is no command {word}.{NearestName.Suggest(word, command.Subcommands.Select(known => known.Name))}",
            _ => null,
        };
    }

    private static Command Root(string[] args, Terminal terminal)
    {
        // RootCommand would call itself by the assembly's name.
        var root = new Command("oggen", "Score tax reforms, inspect parameters and calibrate macroeconomic models.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        var named = Array.FindAll(Commands.All, command => command.Name == args[0]);
        foreach (var (_, create) in named.Length > 0 ? named : Commands.All)
        {
            root.Subcommands.Add(create(terminal));
        }

        return root;
    }

    private static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;
}
