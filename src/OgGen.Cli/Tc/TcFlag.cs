using OgGen.Charts.Tc;

namespace OgGen.Cli.Tc;

/// <summary>An option of <c>oggen tc</c>.</summary>
/// <param name="Name">Its full name.</param>
/// <param name="Value">What the help calls its value, or null if it takes none.</param>
/// <param name="Help">What it does.</param>
/// <param name="Outputs">The files that it asks for.</param>
/// <param name="TakesPrefix">
/// Whether it may be cut short. Only Tax-Calculator's present options may, so ours make none ambiguous.
/// </param>
internal sealed record TcFlag(
    string Name, string? Value, string Help, TcOutputs Outputs = TcOutputs.None, bool TakesPrefix = true)
{
    public const string Usage = """
        USAGE: tc INPUT TAXYEAR [--help] [--numyears N]
                  [--baseline BASELINE] [--reform REFORM]
                  [--assump ASSUMP] [--behavior BEHAVIOR] [--exact]
                  [--params] [--jsonparams] [--tables] [--graphs] [--dumpdb] [--dumpvars DUMPVARS]
                  [--runid N] [--silent] [--test] [--version] [--usage]
                  [--legacy-cpi-offset] [--blank-as-zero] [--decimal-mark MARK]
                  [--sheet NAME]
                  [--csv] [--doc] [--dump] [--sqldb] [--dvars DVARS] [--outdir OUTDIR]
        """;

    private const TcOutputs OldFiles = TcOutputs.Csv | TcOutputs.Documentation;

    public static readonly TcFlag[] All =
    [
        new("--help", null, "Show this help."),
        new("--numyears", "N", "Calculate N consecutive years; 1 by default."),
        new("--baseline", "BASELINE", "Reform files for the baseline, as a.json or a.json+b.json; current law by default."),
        new(
            "--reform",
            "REFORM",
            "Reform files. They apply to current law, NOT on top of --baseline: to stack them,\n"
            + "write --baseline b.json --reform b.json+r.json."),
        new("--assump", "ASSUMP", "A JSON file with consumption, growdiff_baseline and growdiff_response."),
        new("--behavior", "BEHAVIOR", "A JSON file with the elasticities sub, inc and cg, and optionally esf."),
        new("--exact", null, "Move phase-outs in whole steps, as the forms do."),
        new("--params", null, "Write both sides' parameter values.", TcOutputs.Parameters),
        new("--jsonparams", null, "Write those values as JSON."),
        new("--tables", null, "Write totals and differences by decile.", TcOutputs.Tables),
        new(
            "--graphs",
            null,
            "Write graphs of the change in after-tax income and of average and marginal rates.",
            TcOutputs.Graphs),
        new("--dumpdb", null, "Write both sides' results for each unit to an SQLite database.", TcOutputs.DumpDatabase),
        new("--dumpvars", "DUMPVARS", "A file that lists the database's variables, or ALL."),
        new("--runid", "N", "Name the files runN-YY. With --silent, errors go to the file runN.errors."),
        new("--silent", null, "Print no progress messages."),
        new("--test", null, "Check the installation on two units. It writes test.csv and four more files."),
        new("--version", null, "Show the version."),
        new("--usage", null, "Show only the usage."),
        new("--legacy-cpi-offset", null, "Apply parameter_indexing_CPI_offset as Tax-Calculator does.", TakesPrefix: false),
        new("--blank-as-zero", null, DataFileOptions.BlankAsZeroHelp, TakesPrefix: false),
        new("--decimal-mark", "point|comma", DataFileOptions.DecimalMarkHelp, TakesPrefix: false),
        new("--sheet", "NAME", DataFileOptions.SheetHelp, TakesPrefix: false),
        new(
            "--csv",
            null,
            "Write each unit's weight and taxes under the reform, as release 0.23 did.",
            TcOutputs.Csv,
            TakesPrefix: false),
        new("--doc", null, "Write the reform's documentation, as release 0.23 did.", TcOutputs.Documentation, TakesPrefix: false),
        new("--dump", null, "Like --csv --doc, with all of the reform's variables.", OldFiles
            | TcOutputs.ReformCsv, TakesPrefix: false),
        new("--sqldb", null, "Like --csv --doc, and write all of the reform's variables to SQLite.", OldFiles
            | TcOutputs.ReformDatabase, TakesPrefix: false),
        new("--dvars", "DVARS", "A file that limits the variables of --dump and --sqldb.", TakesPrefix: false),
        new("--outdir", "OUTDIR", "Write all files to this folder, which must exist.", TakesPrefix: false),
    ];

    public static void WriteHelp(TextWriter writer)
    {
        const int Indent = 30;
        writer.WriteLine($"{Usage}\n\n{TcCommand.Summary}\n");
        Line("INPUT", "A CSV file of filing units. cps.csv is the built-in CPS. Names that end in tmd.csv or\n"
            + "puf.csv are aged with the files beside them; TMD_AREA=nm takes an area's weights.");
        Line("TAXYEAR", "The first year to calculate.");
        Array.ForEach(All, flag => Line($"{flag.Name} {flag.Value}", flag.Help));

        void Line(string name, string help) =>
            writer.WriteLine($"  {name}".PadRight(Indent) + help.Replace("\n", "\n".PadRight(Indent + 1)));
    }
}
