using OgGen.Cli.Tc;
using OgGen.Cluster;
using OgGen.Commands;
using OgGen.Tax;

namespace OgGen.Cli;

/// <summary><c>oggen</c>: the commands of any model, for the US model, and those that only our own models have.</summary>
internal static class Tool
{
    public static Toolbench Bench { get; } = new(() => UnitedStates.Model)
    {
        Name = "oggen",
        Description = "Score tax reforms, inspect parameters and calibrate macroeconomic models.",
        Commands =
        [
            new(TcCommand.Name, TcCommand.Create) { Run = TcCommand.Run },
            new("dynamic", terminal => new Og.DynamicCommand(terminal)),
            new("og", Og.OgCommand.Create),
        ],
        SiteJobs = () => [Og.DynamicJob.Create()],
        Jobs = () => [Descents.Job()],
    };
}
