using OgGen.Data;
using OgGen.Json;
using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Charts.Tc;

/// <summary>
/// What the files of a run hold, read and checked in the order of <c>tc</c>'s stages. It is the same for every year.
/// </summary>
internal sealed class TcSetup
{
    private readonly Assumptions assumptions;
    private readonly Reform reform;
    private readonly Policy baseline;
    private readonly Policy reformed;

    public TcSetup(TcOptions options, Table? units)
    {
        var input = new TcInput(options, units);
        TcChecks.Require(options, input);
        (Options, DataName) = (options, input.Name);
        var elasticities = options.Behavior is null ? null : JsonFile.Load(options.Behavior);
        Behavior = elasticities is null ? null : new(Elasticities.From(elasticities.Root, requireAll: true));

        List<string> faults = [];
        assumptions = TcChecks.Collect(faults, () => options.Assumptions is null ? null : Assumptions.Load(options.Assumptions))
            ?? Assumptions.None;
        if (assumptions.HasGrowthResponse && options.Reform is null)
        {
            faults.Add($"The ASSUMP file {options.Assumptions} has a growdiff_response, but there is no REFORM to respond to. "
                + $"Add --reform; its file may be {{}}.");
        }

        reform = Load(options.Reform);
        var before =
            TcChecks.Collect(faults, () => Apply(assumptions.BaselineFactors(GrowthFactors.Default), Load(options.Baseline)));
        var after = TcChecks.Collect(faults, () => Apply(assumptions.ReformFactors(GrowthFactors.Default), reform));
        var assumed =
            TcChecks.Collect(faults, () => assumptions.Json?["behavior"] is { } member ? Behavior.FromRevision(member) : null);
        if (Behavior is not null && assumed is { HasAnyResponse: true })
        {
            faults.Add("Both BEHAVIOR and the behavior member of ASSUMP give elasticities. Drop one of them.");
        }

        Behavior ??= assumed;
        TcChecks.Refuse(faults.Distinct());
        (baseline, reformed) = (before!, after!);

        Data = input.Load();
        DumpVariables = TcVariables.Parse(
            options.DumpVariables is null or TcVariables.All
                ? options.DumpVariables ?? ""
                : TextFile.Load(options.DumpVariables).Text,
            $"the DUMPVARS file {options.DumpVariables}");
        ReformDumpVariables = TcVariables.ParseForReform(
            options is { DumpsReform: true, ReformDumpVariables: { } list } ? TextFile.Load(list).Text : null,
            $"the DVARS file {options.ReformDumpVariables}");
        Data.RequireYear(options.TaxYear + options.Years - 1);

        ParameterWarnings =
        [
            .. baseline.Warnings.Concat(reformed.Warnings)
                .Concat(assumptions.Warnings)
                .Select(warning => warning.ToString())
                .Distinct(),
        ];
        Warnings = [.. input.Warnings, .. elasticities?.Warnings ?? [], .. Data.Warnings];
    }

    public TcOptions Options { get; }

    public string DataName { get; }

    public TaxData Data { get; }

    public Behavior? Behavior { get; }

    public IReadOnlyList<string> DumpVariables { get; }

    public string[] ReformDumpVariables { get; }

    public IReadOnlyList<string> ParameterWarnings { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<string> Notices => [.. baseline.Notices.Union(reformed.Notices)];

    private ReformOptions ReformOptions => new() { LegacyCpiOffset = Options.LegacyCpiOffset };

    public Comparison Compare() => Comparison.Create(
        baseline,
        reformed,
        Data,
        Options.TaxYear,
        assumptions,
        new() { Exact = Options.Exact, Run = new() { CancellationToken = Options.Read.CancellationToken } });

    public string Documentation() => ReformDocumentation.Write(reform, assumptions, options: ReformOptions);

    private static Reform Load(string? compound) => compound is null ? Reform.None : Reform.Load(compound);

    private Policy Apply(GrowthFactors factors, Reform changes) =>
        changes == Reform.None ? Policy.Create(factors) : Policy.Create(factors).Adjust(changes, ReformOptions);
}
