using System.CommandLine;

namespace OgGen.Commands.Params;

/// <summary><c>params</c>, which alone lists the parameters.</summary>
internal static class ParamsCommand
{
    public static Command Create(Model model, Terminal terminal)
    {
        var command = new Command("params", "Look up parameters, check reforms, and adjust any ParamTools document.")
        {
            LookUpCommands.List(model, terminal),
            LookUpCommands.Show(model, terminal),
            ValuesCommand.Create(model, terminal),
            ReformCommands.Diff(model, terminal),
            ReformCommands.Check(model, terminal),
            ReformCommands.Schema(model, terminal),
            AdjustCommand.Create(terminal),
        };
        _ = new StudyOptions(command.Subcommands[^1], model, Takes.IdleFlags);
        command.SetAction(_ => LookUpCommands.List(model.CurrentLaw, "", terminal.Out));
        return command;
    }
}
