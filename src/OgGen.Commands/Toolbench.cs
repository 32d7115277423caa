using System.CommandLine;
using System.Reflection;
using OgGen.Web;
using OgGen.Workers;

namespace OgGen.Commands;

/// <summary>A model's command line. <c>return Toolbench.Run(model, args);</c> is a whole program.</summary>
/// <param name="model">Gives the model, when a command first needs it.</param>
public sealed class Toolbench(Func<Model> model)
{
    /// <summary>What help and messages call the program; by default its assembly's name.</summary>
    public string Name { get => field ?? Assembly.GetEntryAssembly()?.GetName().Name ?? "model"; init; }

    /// <summary>The first line of the help; by default it names the model.</summary>
    public string? Description { get; init; }

    /// <summary>Commands of the program's own, besides those that every model has.</summary>
    public IReadOnlyList<ToolCommand> Commands { get; init; } = [];

    /// <summary>Gives what its workers do besides sweeps.</summary>
    public Func<IReadOnlyList<WorkerJob>>? Jobs { get; init; }

    /// <summary>Gives the longer work that can be started from its site.</summary>
    public Func<IReadOnlyList<SiteJob>>? SiteJobs { get; init; }

    internal Model Model => field ??= model();

    /// <summary>The names stand here so that a run builds, and loads the code of, only the command that it names.</summary>
    internal ToolCommand[] All =>
    [
        new("score", terminal => new Scores.ScoreCommand(Model, terminal)),
        new("calc", terminal => new Calc.CalcCommand(Model, terminal)),
        new("table", terminal => new Tables.TableCommand(Model, terminal)),
        new("explain", terminal => new Insight.ExplainCommand(Model, terminal)),
        new("deps", terminal => new Insight.DepsCommand(Model, terminal)),
        new("sensitivity", terminal => new Insight.SensitivityCommand(Model, terminal)),
        new("solve", terminal => new Insight.SolveCommand(Model, terminal)),
        new("check", terminal => new Cases.CheckCommand(Model, terminal)),
        new("params", terminal => Params.ParamsCommand.Create(Model, terminal)),
        new("serve", terminal => new Serving.ServeCommand(this, terminal)),
        new("sweep", terminal => new Sweeps.SweepCommand(this, terminal)),
        new("worker", terminal => new Sweeps.WorkerCommand(this, terminal)),
        .. Commands,
    ];

    /// <summary>Runs one of the commands that every model has.</summary>
    /// <returns>The exit code.</returns>
    public static int Run(Model model, string[] args) => new Toolbench(() => model).Run(args);

    /// <summary>Runs a command in this process's terminal. Ctrl-C stops it, and leaves no unfinished file.</summary>
    /// <returns>The exit code.</returns>
    public int Run(string[] args)
    {
        using var interruption = new Interruption();
        var exitCode = Run(args, Terminal.OfProcess(interruption.Token));
        return exitCode == ExitCode.Interrupted ? interruption.SignalExitCode : exitCode;
    }

    /// <summary>Runs a command on other streams, as a test does.</summary>
    /// <returns>The exit code.</returns>
    public int Run(string[] args, Terminal terminal) => new Invocation(this, terminal).Run(args);
}

/// <summary>A command of a program.</summary>
/// <param name="Name">The word that asks for it.</param>
/// <param name="Create">Builds it. To refuse, its action throws an <see cref="InputException"/>.</param>
public sealed record ToolCommand(string Name, Func<Terminal, Command> Create)
{
    /// <summary>Runs it on the words after its name, if it parses those itself.</summary>
    public Func<string[], Terminal, int>? Run { get; init; }
}
