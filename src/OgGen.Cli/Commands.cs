using System.CommandLine;

namespace OgGen.Cli;

/// <summary>Every command, in the order of the help. Each lives in a folder of its own.</summary>
internal static class Commands
{
    /// <summary>The names stand here so that a run builds, and loads the code of, only the command that it names.</summary>
    public static readonly (string Name, Func<Terminal, Command> Create)[] All =
    [
        ("params", Params.ParamsCommand.Create),
    ];
}
