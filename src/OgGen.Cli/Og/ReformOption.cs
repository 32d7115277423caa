using System.CommandLine;

namespace OgGen.Cli.Og;

/// <summary><c>--reform FILE</c>.</summary>
internal sealed class ReformOption : Option<string>
{
    public ReformOption()
        : base("--reform") =>
        (Description, HelpName) = ("An adjustment to apply on top of the baseline, and to compare with it.", "FILE");
}
