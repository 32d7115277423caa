using static System.FormattableString;

namespace OgGen.Charts.Tc;

/// <summary>The paths of one year's output files, whether or not they are written.</summary>
public sealed class TcFiles
{
    private readonly string stem;

    // Release 0.23 had no behaviour file and no run number.
    private readonly string oldStem;

    internal TcFiles(TcOptions options, string data, int year)
    {
        var policy =
            Invariant($"{data}-{year % 100:00}-{Part(options.Baseline)}-{Part(options.Reform)}-{Name(options.Assumptions)}");
        stem = options.PathOf(
            options.RunId > 0 ? Invariant($"run{options.RunId}-{year % 100:00}") : $"{policy}-{Name(options.Behavior)}");
        oldStem = options is { RunId: 0, Behavior: null } ? options.PathOf(policy) : stem;
    }

    /// <summary>The baseline's parameter values.</summary>
    public string BaselineParameters => $"{stem}-params.baseline";

    /// <summary>The reform's parameter values.</summary>
    public string ReformParameters => $"{stem}-params.reform";

    /// <summary>The tables by decile.</summary>
    public string Tables => $"{stem}.tables";

    /// <summary>The graph of the change in after-tax income.</summary>
    public string ChangeGraph => $"{stem}-chg.html";

    /// <summary>The graph of average rates.</summary>
    public string AverageRateGraph => $"{stem}-atr.html";

    /// <summary>The graph of marginal rates.</summary>
    public string MarginalRateGraph => $"{stem}-mtr.html";

    /// <summary>The database of both sides.</summary>
    public string DumpDatabase => $"{stem}.dumpdb";

    /// <summary>The reform by unit, as CSV.</summary>
    public string Csv => $"{oldStem}.csv";

    /// <summary>The documentation of the reform.</summary>
    public string Documentation => $"{oldStem}-doc.text";

    /// <summary>The database of the reform alone.</summary>
    public string ReformDatabase => $"{oldStem}.db";

    /// <summary>The files that every run removes first, so that none is left from a run with other flags.</summary>
    internal string[] Replaced =>
        [BaselineParameters, ReformParameters, Tables, ChangeGraph, AverageRateGraph, MarginalRateGraph, DumpDatabase];

    private static string Part(string? compound) =>
        compound is null ? "#" : string.Join('+', TcOptions.Parts(compound).Select(Name));

    private static string Name(string? path) => Path.GetFileNameWithoutExtension(path) ?? "#";
}
