using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>The parameters of US federal tax law for every year. It is immutable: a reform gives a new policy.</summary>
[Parameters("policy/*.json", Values = "Law")]
public sealed partial class Policy
{
    /// <summary>The amount that stands for "no limit".</summary>
    public const double NoLimit = 9e99;

    private static Policy? currentLaw;

    private IReadOnlyList<ParameterFault>? warnings;
    private Lazy<string[]>? notices;

    /// <summary>Current law, indexed by the default growth factors, from 2013 to 2036.</summary>
    public static Policy Default =>
        currentLaw ??= new(ParameterSet.CreateUnchecked(Schema, new PolicyRates(GrowthFactors.Default, Years.DefaultLast)));

    /// <summary>The first year that has values.</summary>
    public int FirstYear { get; } = Years.First;

    /// <summary>The last year that has values.</summary>
    public int LastYear => Years.Last(Parameters);

    /// <summary>The factors by which it is indexed.</summary>
    public GrowthFactors Growth => Rates.Factors;

    /// <summary>
    /// What is suspect in the reform that gave this policy, and every value that is outside a range of level <c>warn</c>.
    /// </summary>
    public IReadOnlyList<ParameterFault> Warnings => warnings ?? Parameters.Warnings;

    /// <summary>Where the reform that gave this policy acts otherwise than its author may expect. Each is one line.</summary>
    public IReadOnlyList<string> Notices => notices?.Value ?? [];

    private PolicyRates Rates =>
        Parameters.Rates as PolicyRates
            ?? throw new InvalidOperationException("A policy must descend from Policy.Default or Policy.Create.");

    private SwitchHistory History { get; init; } = SwitchHistory.Empty;

    /// <summary>Current law, indexed by other growth factors or to another horizon.</summary>
    /// <param name="factors">The growth of prices and wages.</param>
    /// <param name="lastYear">The last budget year. By default it is 2036, or the factors' last year if that is earlier.</param>
    /// <exception cref="InputException">The factors do not cover the years, or current law states values beyond them.</exception>
    public static Policy Create(GrowthFactors factors, int? lastYear = null)
    {
        var last = lastYear ?? Math.Min(Years.DefaultLast, factors.LastYear);
        return factors == GrowthFactors.Default && last == Years.DefaultLast ? Default
            : factors.FirstYear > Years.First || factors.LastYear < last ? throw new InputException(
                Invariant($"Policy from {Years.First} to {last} needs growth factors for those years, ")
                + Invariant($"but they run from {factors.FirstYear} to {factors.LastYear}."))
            : new(ParameterSet.Create(Years.Through(Schema, last), new PolicyRates(factors, last)));
    }

    /// <summary>Whether a reform may switch a parameter's indexing on and off.</summary>
    public static bool IsIndexable(ParameterDefinition parameter) => parameter["indexable"]?.Kind == Json.JsonKind.True;

    /// <summary>Whether a parameter, if it is indexed, grows with wages and not with prices.</summary>
    public static bool FollowsWages(ParameterDefinition parameter) => parameter.Name is "SS_Earnings_c" or "SS_Earnings_thd";

    /// <summary>A parameter's value in a year, by name: a scalar, or a list in the order of its other label's choices.</summary>
    /// <exception cref="InputException">There is no such parameter or year.</exception>
    public ParameterValue ValueOf(string parameter, int year) => Parameters.WithState("year", year).ToArray(parameter)[0];

    /// <summary>The rate at which price-indexed amounts grow out of a year, with any CPI offset.</summary>
    public double PriceInflation(int year)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(year, FirstYear);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(year, LastYear);
        return Rates.Price(year);
    }

    /// <summary>This policy with a reform applied, each part of a compound reform in turn.</summary>
    /// <exception cref="ParameterException">The reform is refused.</exception>
    public Policy Adjust(Reform reform, ReformOptions? options = null)
    {
        var (policy, remarks, effects) = (this, new List<ParameterFault>(), new List<ReformEffects>());
        var isLegacy = options?.LegacyCpiOffset == true;
        foreach (var part in reform.Parts)
        {
            var revision = RevisionReader.Read(part, policy.Parameters, RemovedNames.Hint);
            var next = new ReformSteps(policy.Parameters, policy.Rates, revision).Apply(isLegacy);
            remarks.AddRange(revision.Warnings.Concat(revision.IdleNulls(policy.Parameters, next)));
            effects.Add(new(policy.Parameters, next, revision, policy.History, isLegacy));
            policy = new(next) { History = policy.History.With(revision, policy.Parameters) };
        }

        return new(policy.Parameters)
        {
            History = policy.History,
            warnings = [.. remarks, .. policy.Parameters.Warnings],
            notices = new(() => [.. effects.SelectMany(effect => effect.Notices()).Distinct()]),
        };
    }
}
