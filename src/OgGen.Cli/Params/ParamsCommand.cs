using System.CommandLine;

namespace OgGen.Cli.Params;

/// <summary><c>oggen params</c>.</summary>
internal static class ParamsCommand
{
    public static Command Create(Terminal terminal) =>
        new("params", "Look up policy parameters, check reforms, and adjust any ParamTools document.")
        {
            LookUpCommands.List(terminal),
            LookUpCommands.Show(terminal),
            ValuesCommand.Create(terminal),
            ReformCommands.Diff(terminal),
            ReformCommands.Check(terminal),
            ReformCommands.Schema(terminal),
            AdjustCommand.Create(terminal),
        };
}
