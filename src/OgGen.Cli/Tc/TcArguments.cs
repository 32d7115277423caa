using System.Globalization;
using System.Numerics;
using OgGen.Charts.Tc;
using OgGen.Data;

namespace OgGen.Cli.Tc;

/// <summary>A command line that <c>tc</c> cannot parse, as opposed to one whose values are wrong.</summary>
internal sealed class TcUsageException(string message) : Exception(message);

/// <summary>
/// A command line, read by the rules of Python's argparse on which scripts for <c>tc</c> rely: any unambiguous prefix of an
/// option will do, and the last of a repeated option wins. System.CommandLine has neither.
/// </summary>
internal sealed class TcArguments
{
    private readonly Dictionary<string, string> given = [];
    private readonly List<string> positional = [];

    /// <exception cref="TcUsageException">An option is unknown or ambiguous, or a value is missing or not a number.</exception>
    public TcArguments(IReadOnlyList<string> args)
    {
        var optionsHaveEnded = false;
        for (var i = 0; i < args.Count && !Has("--help"); i++)
        {
            if (optionsHaveEnded || !IsOption(args[i]))
            {
                positional.Add(args[i]);
            }
            else if (!(optionsHaveEnded = args[i] == "--"))
            {
                var parts = args[i].Split('=', 2);
                var flag = Find(parts[0]);
                given[flag.Name] = (flag.Value, parts) switch
                {
                    (null, [_]) => "",
                    (null, _) => throw new TcUsageException($"{flag.Name} takes no value."),
                    (_, [_, var value]) => value,
                    _ when i + 1 < args.Count && !IsOption(args[i + 1]) => args[++i],
                    _ => throw new TcUsageException($"{flag.Name} needs a value: {flag.Name} {flag.Value}."),
                };
            }
        }
    }

    public bool Has(string flag) => given.ContainsKey(flag);

    /// <exception cref="TcUsageException">There are too many arguments, or a value has the wrong form.</exception>
    public TcOptions ToOptions(Terminal terminal) => positional.Count > 2
        ? throw new TcUsageException(
            $"'{positional[2]}' is one argument too many: only INPUT and TAXYEAR stand without an option.")
        : new(positional.ElementAtOrDefault(0) ?? "", Integer("TAXYEAR", positional.ElementAtOrDefault(1)) ?? 0)
        {
            Years = Integer("--numyears", Value("--numyears")) ?? 1,
            Baseline = Value("--baseline"),
            Reform = Value("--reform"),
            Assumptions = Value("--assump"),
            Behavior = Value("--behavior"),
            Exact = Has("--exact"),
            LegacyCpiOffset = Has("--legacy-cpi-offset"),
            Outputs = TcFlag.All.Where(flag => Has(flag.Name))
                .Aggregate(TcOutputs.None, (outputs, flag) => outputs | flag.Outputs),
            JsonParameters = Has("--jsonparams"),
            DumpVariables = Value("--dumpvars"),
            ReformDumpVariables = Value("--dvars"),
            RunId = Integer("--runid", Value("--runid")) ?? 0,
            OutputFolder = Value("--outdir"),
            TmdArea = terminal.Variable("TMD_AREA"),
            Read = new()
            {
                BlankAsZero = Has("--blank-as-zero"),
                Sheet = Value("--sheet"),
                DecimalMark = Value("--decimal-mark") switch
                {
                    null => DecimalMark.Detect,
                    "point" => DecimalMark.Point,
                    "comma" => DecimalMark.Comma,
                    var other => throw new TcUsageException($"--decimal-mark is '{other}'. Write point or comma."),
                },
                CancellationToken = terminal.Cancellation,
            },
        };

    // A negative number is a value.
    private static bool IsOption(string argument) => argument is ['-', not (>= '0' and <= '9'), ..];

    private static TcFlag Find(string typed)
    {
        var name = typed == "-h" ? "--help" : typed;
        return Array.Find(TcFlag.All, flag => flag.Name == name)
            ?? Array.FindAll(TcFlag.All, flag => flag.TakesPrefix && flag.Name.StartsWith(name, StringComparison.Ordinal)) switch
            {
                [var only] => only,
                [] => throw new TcUsageException(
                    $"There is no option {name}.{Text.NearestName.Suggest(name, TcFlag.All.Select(flag => flag.Name))}"),
                var several => throw new TcUsageException(
                    $"{name} could be {string.Join(" or ", several.Select(flag => flag.Name))}. Write more of it."),
            };
    }

    // Any integer is well formed, however large. Its range is checked later.
    private static int? Integer(string name, string? text) =>
        text is null ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value
        : BigInteger.TryParse(text, CultureInfo.InvariantCulture, out var large) ? int.CreateSaturating(large)
        : throw new TcUsageException($"{name} is '{text}'. It must be a whole number.");

    private string? Value(string flag) => given.GetValueOrDefault(flag);
}
