using OgGen.Data;

namespace OgGen.Charts.Tc;

/// <summary>The files that a <see cref="TcRun"/> can write for a year.</summary>
[Flags]
public enum TcOutputs
{
    /// <summary>Nothing: the run only checks and loads.</summary>
    None = 0,

    /// <summary>Both sides' parameter values (<c>--params</c>).</summary>
    Parameters = 1,

    /// <summary>Totals and differences by decile (<c>--tables</c>).</summary>
    Tables = 2,

    /// <summary>The change, average-rate and marginal-rate graphs (<c>--graphs</c>).</summary>
    Graphs = 4,

    /// <summary>Both sides by unit, in SQLite (<c>--dumpdb</c>).</summary>
    DumpDatabase = 8,

    /// <summary>Each unit's weight and taxes under the reform, as CSV (<c>--csv</c>).</summary>
    Csv = 16,

    /// <summary>What the reform and the assumptions change, as text (<c>--doc</c>).</summary>
    Documentation = 32,

    /// <summary>The reform's variables by unit as CSV, in place of <see cref="Csv"/> (<c>--dump</c> of release 0.23).</summary>
    ReformCsv = 64,

    /// <summary>The reform's variables by unit, in SQLite (<c>--sqldb</c> of release 0.23).</summary>
    ReformDatabase = 128,
}

/// <summary>The arguments of Tax-Calculator's <c>tc</c> command.</summary>
/// <param name="Input">
/// A CSV file. <c>cps.csv</c> is the built-in CPS, and names that end in <c>tmd.csv</c> or <c>puf.csv</c> are aged.
/// </param>
/// <param name="TaxYear">The first year to calculate.</param>
public sealed record TcOptions(string Input, int TaxYear)
{
    /// <summary>The number of consecutive years.</summary>
    public int Years { get; init; } = 1;

    /// <summary>Reform files for the baseline, joined by <c>+</c>.</summary>
    public string? Baseline { get; init; }

    /// <summary>Reform files, joined by <c>+</c>. They apply to current law, not on top of <see cref="Baseline"/>.</summary>
    public string? Reform { get; init; }

    /// <summary>A file of consumption and growth assumptions.</summary>
    public string? Assumptions { get; init; }

    /// <summary>A file of elasticities.</summary>
    public string? Behavior { get; init; }

    /// <summary>Moves phase-outs in whole steps, as the forms do.</summary>
    public bool Exact { get; init; }

    /// <summary>Applies <c>parameter_indexing_CPI_offset</c> as Tax-Calculator does.</summary>
    public bool LegacyCpiOffset { get; init; }

    /// <summary>The files to write.</summary>
    public TcOutputs Outputs { get; init; }

    /// <summary>Writes the parameter values as JSON.</summary>
    public bool JsonParameters { get; init; }

    /// <summary>A file that lists the variables of <see cref="TcOutputs.DumpDatabase"/>, or <c>ALL</c>.</summary>
    public string? DumpVariables { get; init; }

    /// <summary>
    /// A file that limits the variables of <see cref="TcOutputs.ReformCsv"/> and <see cref="TcOutputs.ReformDatabase"/>.
    /// </summary>
    public string? ReformDumpVariables { get; init; }

    /// <summary>A number above zero gives the files short names.</summary>
    public int RunId { get; init; }

    /// <summary>The area whose weights TMD data take, such as <c>nm</c>.</summary>
    public string? TmdArea { get; init; }

    /// <summary>The folder for the files; by default the working directory.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>How to read the data. Its cancellation token stops the whole run.</summary>
    public ReadOptions Read { get; init; } = new();

    internal bool DumpsReform => (Outputs & (TcOutputs.ReformCsv | TcOutputs.ReformDatabase)) != 0;

    /// <summary>Where a file of the run goes.</summary>
    public string PathOf(string name) => Path.Combine(OutputFolder ?? "", name);

    /// <summary>The files of a compound argument. A file whose own path has a plus sign is still one file.</summary>
    internal static string[] Parts(string? compound) =>
        compound is null ? [] : File.Exists(compound) ? [compound] : compound.Split('+');
}
