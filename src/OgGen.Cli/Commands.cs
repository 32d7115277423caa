using System.CommandLine;

namespace OgGen.Cli;

/// <summary>Every command, in the order of the help. Each lives in a folder of its own.</summary>
internal static class Commands
{
    /// <summary>The names stand here so that a run builds, and loads the code of, only the command that it names.</summary>
    public static readonly (string Name, Func<Terminal, Command> Create)[] All =
    [
        ("score", terminal => new Scores.ScoreCommand(terminal)),
        ("calc", terminal => new Calc.CalcCommand(terminal)),
        ("table", Tables.TableCommand.Create),
        (Tc.TcCommand.Name, Tc.TcCommand.Create),
        ("explain", terminal => new Insight.ExplainCommand(terminal)),
        ("deps", terminal => new Insight.DepsCommand(terminal)),
        ("sensitivity", terminal => new Insight.SensitivityCommand(terminal)),
        ("solve", terminal => new Insight.SolveCommand(terminal)),
        ("params", Params.ParamsCommand.Create),
        ("og", Og.OgCommand.Create),
        ("sweep", terminal => new Sweeps.SweepCommand(terminal)),
        ("worker", terminal => new Sweeps.WorkerCommand(terminal)),
    ];
}
