using System.Text.Json;

namespace OgGen.Macro;

/// <summary>
/// An overlapping-generations economy, described by OG-Core's parameters. It is immutable, and threads may share it.
/// </summary>
[Parameters("og/*.json", Values = "OgValues")]
public sealed partial class OgModel
{
    private static OgModel? ogCore;
    private static OgModel? ogUsa;
    private Economy? economy;

    /// <summary>The defaults of OG-Core 0.25.3 (Policy Simulation Library, CC0).</summary>
    /// <remarks>Its values are cut to the long run. A transition reads the whole of each path that no adjustment sets.</remarks>
    public static OgModel OgCore => ogCore ??= new(ParameterSet.CreateUnchecked(Schema)) { Origin = new("og-core", []) };

    /// <summary>The calibration of OG-USA 0.6.2 (Policy Simulation Library, CC0).</summary>
    /// <remarks><inheritdoc cref="OgCore" path="/remarks"/></remarks>
    public static OgModel OgUsa =>
        ogUsa ??= new(OgCore.Parameters.Adjust(Adjustment.Parse(Resources.ReadText("og-usa.json"))))
        {
            Origin = new("og-usa", []),
        };

    /// <summary>
    /// The names that the last adjustment set although the steady state does not depend on them.
    /// </summary>
    public ImmutableArray<string> UnusedParameters { get; private init; } = [];

    /// <summary>Those of <see cref="UnusedParameters"/> on which the transition path does not depend either.</summary>
    public ImmutableArray<string> ParametersUnusedByTransition => [.. UnusedParameters.Where(name => !IsForPath(Schema[name]))];

    /// <summary>Each age's share of the long-run population.</summary>
    public ImmutableArray<double> AgeShares => Cohorts.AgeShares(new(Values));

    internal Economy Economy => economy ??= new(Values);

    /// <summary>The shipped calibration that this model is an adjustment of, if any.</summary>
    internal Origin? Origin { get; private init; }

    /// <summary>A copy in which each of an adjustment's values replaces the old one whole, whatever its shape.</summary>
    /// <exception cref="InputException">A name is unknown, or a value is of the wrong type or out of bounds.</exception>
    public OgModel Adjust(Adjustment adjustment)
    {
        if (adjustment.Json.Find("pension_regimes") is { } regimes)
        {
            throw new InputException(
                $"{regimes.Place}: pension_regimes describes a transition between pension systems. "
                + "Remove it, and set pension_system "
                + "and its parameters to their long-run values.");
        }

        string[] names = [.. adjustment.Json.Members.Select(member => member.Name)];
        return new(Parameters.Adjust(adjustment))
        {
            UnusedParameters = [.. names.Where(name => !IsUsed(Schema[name]))],
            Origin = Origin is null ? null : Origin with { Adjusted = Origin.Adjusted.Union(names) },
        };
    }

    /// <summary>A copy with another annual discount factor for each group.</summary>
    public OgModel WithDiscountFactors(IReadOnlyList<double> annualFactors) =>
        Adjust(Adjustments.OfDiscountFactors(annualFactors));

    /// <summary>
    /// Solves the economy as a baseline, from no guess. For a reform, see <see cref="SteadyState.SolveReform"/>.
    /// </summary>
    /// <param name="progress">Told of each Newton step.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The parameters are inconsistent, or there is no steady state.</exception>
    public SteadyState SolveSteadyState(IProgress<SolverStep>? progress = null, CancellationToken cancellation = default) =>
        SteadyState.Solve(this, Economy, nearby: null, progress, cancellation);

    /// <summary>
    /// Solves the path from <c>start_year</c> to the steady state as a baseline, from no guess. For a reform, see
    /// <see cref="TransitionPath.SolveReform"/>.
    /// </summary>
    /// <param name="progress">Told of each Newton step on the path.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The parameters are inconsistent, or there is no steady state or path.</exception>
    public TransitionPath SolveTransition(IProgress<SolverStep>? progress = null, CancellationToken cancellation = default) =>
        TransitionPath.Solve(this, baseline: null, progress, cancellation);

    /// <summary>
    /// Writes an adjustment that gives any model this one's steady state. It has only the values that are used.
    /// </summary>
    internal void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();

        // The bounds of gamma_g depend on initial_Kg_ratio.
        foreach (var parameter in Schema.Parameters.Where(IsUsed).Append(Schema["initial_Kg_ratio"]))
        {
            // A path of matrices may take megabytes, of which one period counts.
            var value = Parameters.Entries(parameter.Name)[0].Value;
            var isLong = parameter.Dimensions == 3 && value.Count > 1;
            json.WritePropertyName(parameter.Name);
            json.WriteRawValue(isLong ? $"[{value[Economy.Run.LastPeriod(value.Count)].ToJson()}]" : value.ToJson());
        }

        json.WriteEndObject();
    }

    private static bool IsUsed(ParameterDefinition parameter) =>
        parameter["used"]?.Kind != Json.JsonKind.False && !IsForPath(parameter);

    private static bool IsForPath(ParameterDefinition parameter) => parameter["path_only"]?.Kind == Json.JsonKind.True;
}
