using System.CommandLine;
using OgGen.Data;

namespace OgGen.Cli.Options;

/// <summary>The options of every command that reads a user's table.</summary>
internal sealed class DataFileOptions
{
    public const string BlankAsZeroHelp = "Read the data file's empty cells as 0.";
    public const string DecimalMarkHelp = "The data file's decimal mark, if its numbers leave that in doubt.";

    private readonly Option<bool> blankAsZero = new("--blank-as-zero")
    {
        Description = BlankAsZeroHelp,
    };

    private readonly Option<DecimalMark> decimalMark = new("--decimal-mark")
    {
        Description = DecimalMarkHelp,
        HelpName = "point|comma",
    };

    public DataFileOptions(Command command)
    {
        command.Options.Add(blankAsZero);
        command.Options.Add(decimalMark);
    }

    public ReadOptions Read(ParseResult parsed, Terminal terminal) => new()
    {
        BlankAsZero = parsed.GetValue(blankAsZero),
        DecimalMark = parsed.GetValue(decimalMark),
        CancellationToken = terminal.Cancellation,
    };
}
