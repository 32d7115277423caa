using System.CommandLine;
using OgGen.Tax;

namespace OgGen.Cli.Options;

/// <summary>The options by which a command is told what law to use. Those that it does not add count as not given.</summary>
internal sealed class PolicyOptions
{
    public Option<string> Baseline { get; } = new("--baseline")
    {
        Description = "A reform that makes the baseline, in place of current law. The reform applies on top of it.",
        HelpName = "FILE",
    };

    public Option<string> Reform { get; } = new("--reform")
    {
        Description = "A reform: a file or an http(s) address. a.json+b.json applies two in order.",
        HelpName = "FILE",
    };

    public Option<string> Assumptions { get; } = new("--assump")
    {
        Description = "Assumptions about consumption and about differences in growth.",
        HelpName = "FILE",
    };

    public Option<bool> LegacyCpiOffset { get; } = new("--legacy-cpi-offset")
    {
        Description = "Let a CPI offset also put 17 parameters back on 2017 law from 2026, as Tax-Calculator does.",
    };

    /// <summary>Reads the files that the options name.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Where warnings and notices go.</param>
    /// <param name="factors">The growth factors that index policy, if not the default ones.</param>
    /// <param name="lastYear">The last budget year, if not the default one.</param>
    public PolicyChoice Read(ParseResult parsed, Terminal terminal, GrowthFactors? factors = null, int? lastYear = null) =>
        new(
            terminal, parsed.GetValue(Baseline), parsed.GetValue(Reform), parsed.GetValue(Assumptions),
            parsed.GetValue(LegacyCpiOffset), factors, lastYear);
}
