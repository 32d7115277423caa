using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Options;

/// <summary>The options of every command that reads a user's table.</summary>
internal sealed class DataFileOptions
{
    public const string BlankAsZeroHelp = "Read the data file's empty cells as 0.";
    public const string DecimalMarkHelp = "The data file's decimal mark, if its numbers leave that in doubt.";
    public const string SheetHelp = "The sheet of a workbook to read.";

    private readonly Option<bool> blankAsZero = new("--blank-as-zero")
    {
        Description = BlankAsZeroHelp,
    };

    private readonly Option<DecimalMark> decimalMark = new("--decimal-mark")
    {
        Description = DecimalMarkHelp,
        HelpName = "point|comma",
    };

    private readonly Option<string> sheet = new("--sheet") { Description = SheetHelp, HelpName = "NAME" };

    public DataFileOptions(Command command)
    {
        command.Options.Add(blankAsZero);
        command.Options.Add(decimalMark);
        command.Options.Add(sheet);
    }

    public ReadOptions Read(ParseResult parsed, Terminal terminal) => new()
    {
        BlankAsZero = parsed.GetValue(blankAsZero),
        DecimalMark = parsed.GetValue(decimalMark),
        Sheet = parsed.GetValue(sheet),
        CancellationToken = terminal.Cancellation,
    };
}
