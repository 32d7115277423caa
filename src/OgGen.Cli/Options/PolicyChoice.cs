using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Cli.Options;

/// <summary>The policies of one run. Each warning and notice is printed once, however many reforms call for it.</summary>
internal sealed class PolicyChoice
{
    private readonly Terminal terminal;
    private readonly LoadOptions loading;
    private readonly HashSet<string> printed = [];

    public PolicyChoice(
        Terminal terminal,
        string? baseline,
        string? reform,
        string? assumptions,
        bool legacyCpiOffset,
        GrowthFactors? factors = null,
        int? lastYear = null)
    {
        (this.terminal, Options, loading) =
            (terminal, new() { LegacyCpiOffset = legacyCpiOffset }, new() { CancellationToken = terminal.Cancellation });
        factors ??= GrowthFactors.Default;
        Assumptions = assumptions is null ? Assumptions.None
            : lastYear is { } last ? Assumptions.Load(assumptions, last, loading)
            : Assumptions.Load(assumptions, options: loading);
        Warn(Assumptions.Warnings);

        var common = Load(baseline);
        Baseline = Apply(Policy.Create(Assumptions.BaselineFactors(factors), lastYear), common);
        Unreformed = Assumptions.HasGrowthResponse
            ? Apply(Policy.Create(Assumptions.ReformFactors(factors), lastYear), common)
            : Baseline;
        Reform = Load(reform);
        Reformed = Apply(Unreformed, Reform);
    }

    public Assumptions Assumptions { get; }

    /// <summary>Current law with any <c>--baseline</c>.</summary>
    public Policy Baseline { get; }

    /// <summary>What a reform applies to: the baseline, indexed with any growth response.</summary>
    public Policy Unreformed { get; }

    /// <summary>What <c>--reform</c> names.</summary>
    public Reform Reform { get; }

    /// <summary><see cref="Unreformed"/> with any <c>--reform</c>.</summary>
    public Policy Reformed { get; }

    public ReformOptions Options { get; }

    /// <summary>Reads a reform that an argument names; null gives none.</summary>
    public Reform Load(string? location) => location is null ? Reform.None : Reform.Load(location, loading);

    /// <summary>
    /// The policy after a reform that an argument names, on top of <see cref="Reformed"/> or of an earlier stage.
    /// </summary>
    public Policy Apply(string location, Policy? onTopOf = null) => Apply(onTopOf ?? Reformed, Load(location));

    public Policy Apply(Policy policy, Reform reform)
    {
        if (reform == Reform.None)
        {
            return policy;
        }

        var reformed = policy.Adjust(reform, Options);
        Warn(reformed.Warnings);
        foreach (var notice in reformed.Notices.Where(printed.Add))
        {
            terminal.Error.WriteLine(notice);
        }

        return reformed;
    }

    /// <summary>Some units in a year under <see cref="Baseline"/> and its assumptions.</summary>
    public Calculator BaselineCalculator(TaxData data, int year, bool isExact) =>
        Calculator(Baseline, Assumptions.BaselineFactors, data, year, isExact);

    /// <summary>Some units in a year under <see cref="Reformed"/> and its assumptions.</summary>
    public Calculator ReformedCalculator(TaxData data, int year, bool isExact) =>
        Calculator(Reformed, Assumptions.ReformFactors, data, year, isExact);

    private Calculator Calculator(
        Policy policy, Func<GrowthFactors, GrowthFactors> factors, TaxData data, int year, bool isExact) => new(
        policy,
        data.Growth is { } growth ? data.WithGrowth(factors(growth)) : data,
        year,
        new()
        {
            Exact = isExact,
            Consumption = Assumptions.Consumption,
            Run = new() { CancellationToken = terminal.Cancellation },
        });

    // A later reform finds the same fault again, but no longer knows its place.
    private void Warn(IEnumerable<ParameterFault> warnings)
    {
        foreach (var warning in warnings.Where(warning => printed.Add((warning with { Place = default }).ToString())))
        {
            terminal.Warn(warning.ToString());
        }
    }
}
