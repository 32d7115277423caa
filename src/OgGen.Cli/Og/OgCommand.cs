using System.CommandLine;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og</c>: the steps of a calibration, in the order in which each reads what those before it wrote.</summary>
internal static class OgCommand
{
    public static Command Create(Terminal terminal) => new("og", "Calibrate and solve an overlapping-generations model.")
    {
        new DemographicsCommand(terminal),
        new EarningsCommand(terminal),
        new TaxFunctionsCommand(terminal),
        new SteadyStateCommand(terminal),
        new TransitionCommand(terminal),
        new EstimateBetaCommand(terminal),
    };
}
