using OgGen.Json;
using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Charts.Tc;

/// <summary>
/// The checks that need no data. They run in <c>tc</c>'s stages, and the first stage with a fault ends the run.
/// </summary>
internal static class TcChecks
{
    public static void Require(TcOptions options, TcInput input)
    {
        Refuse(ArgumentFaults(options).Take(1));
        Refuse(
        [
            .. input.Faults(),
            .. TcOptions.Parts(options.Baseline).SelectMany(path => ReformFaults("BASELINE", path)),
            .. TcOptions.Parts(options.Reform).SelectMany(path => ReformFaults("REFORM", path)),
            .. FileFaults("ASSUMP", options.Assumptions, ".json"),
            .. FileFaults("BEHAVIOR", options.Behavior, ".json"),
            .. options.OutputFolder is { } folder && !Directory.Exists(folder)
                ? [$"OUTDIR {folder} does not exist. Create the folder first."]
                : Array.Empty<string>(),
        ]);
        Refuse(YearFaults(options, input));
    }

    /// <summary>Throws the faults, a line each, if there are any.</summary>
    public static void Refuse(IEnumerable<string> faults)
    {
        if (string.Join('\n', faults) is { Length: > 0 } message)
        {
            throw new InputException(message);
        }
    }

    /// <summary>Does a step, and notes its fault in place of throwing it.</summary>
    public static T? Collect<T>(List<string> faults, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            faults.AddRange(
                refusal is ParameterException several ? several.Faults.Select(fault => fault.ToString()) : [refusal.Message]);
            return default;
        }
    }

    public static IEnumerable<string> FileFaults(string role, string? path, string ending)
    {
        if (path is "")
        {
            yield return $"{role} is missing. Name a {ending} file.";
        }
        else if (path is not null)
        {
            if (!path.EndsWith(ending, StringComparison.Ordinal))
            {
                yield return $"The name of the {role} file {path} must end in {ending}.";
            }

            if (!File.Exists(path))
            {
                yield return $"The {role} file {path} does not exist. Give the path of a file on this machine.";
            }
        }
    }

    private static IEnumerable<string> ArgumentFaults(TcOptions options)
    {
        var last = Policy.Default.LastYear;
        if (options.TaxYear > last)
        {
            yield return Invariant($"TAXYEAR is {options.TaxYear}. The last year that can be calculated is {last}.");
        }

        if (options.Years < 1)
        {
            yield return Invariant($"--numyears is {options.Years}. It must be 1 or more.");
        }

        if (options.Years > last + 1L - options.TaxYear)
        {
            yield return Invariant(
                $"--numyears is {options.Years}. It can be at most {last + 1L - options.TaxYear}, which reaches {last}.");
        }

        if (options.DumpVariables is not null && !options.Outputs.HasFlag(TcOutputs.DumpDatabase))
        {
            yield return "--dumpvars (DUMPVARS) chooses the variables of --dumpdb. Add --dumpdb.";
        }

        if (options.JsonParameters && !options.Outputs.HasFlag(TcOutputs.Parameters))
        {
            yield return "--jsonparams chooses the format of --params. Add --params.";
        }

        if (options.DumpVariables is not (null or TcVariables.All) && !File.Exists(options.DumpVariables))
        {
            yield return $"The DUMPVARS file {options.DumpVariables} does not exist. "
                + "Name a file that lists variables, or write ALL.";
        }

        if (options.RunId < 0)
        {
            yield return Invariant($"--runid is {options.RunId}. It must be 0 or more.");
        }

        if (options is { DumpsReform: true, ReformDumpVariables: { } path } && !File.Exists(path))
        {
            yield return $"The DVARS file {path} does not exist. Name a file that lists variables.";
        }
    }

    private static List<string> ReformFaults(string role, string path)
    {
        List<string> faults = [.. FileFaults(role, path, ".json")];
        List<string> syntax = [];
        if (File.Exists(path))
        {
            Collect(syntax, () => JsonFile.Load(path));
        }

        return [.. faults, .. syntax.Select(fault => $"The {role} file is not valid JSON. {fault}")];
    }

    private static IEnumerable<string> YearFaults(TcOptions options, TcInput input)
    {
        var lastAsked = options.TaxYear + options.Years - 1;
        if (lastAsked > input.LastYear)
        {
            var asked = options.Years > 1
                ? Invariant($"With --numyears, TAXYEAR reaches {lastAsked}")
                : Invariant($"TAXYEAR is {lastAsked}");
            yield return Invariant($"{asked}, but the weights and growth factors of INPUT end in {input.LastYear}.");
        }

        if (options.TaxYear < input.FirstYear)
        {
            var asked = options.TaxYear == 0 ? "TAXYEAR is missing or 0" : Invariant($"TAXYEAR is {options.TaxYear}");
            yield return Invariant($"{asked}. For this INPUT it must be {input.FirstYear} or later.");
        }
    }
}
