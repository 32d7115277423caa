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
    private OgModel? resized;

    /// <summary>The defaults of OG-Core 0.25.3 (Policy Simulation Library, CC0).</summary>
    /// <remarks>Its values are cut to the long run. A transition reads the whole of each path that no adjustment sets.</remarks>
    public static OgModel OgCore => ogCore ??= Ship("og-core", ParameterSet.CreateUnchecked(Schema));

    /// <summary>The calibration of OG-USA 0.6.2 (Policy Simulation Library, CC0).</summary>
    /// <remarks><inheritdoc cref="OgCore" path="/remarks"/></remarks>
    public static OgModel OgUsa =>
        ogUsa ??= Ship("og-usa", OgCore.Parameters.Adjust(Adjustment.Parse(Resources.ReadText("og-usa.json"))));

    /// <summary>
    /// The names that the last adjustment set although the steady state does not depend on them.
    /// </summary>
    public ImmutableArray<string> UnusedParameters { get; private init; } = [];

    /// <summary>Those of <see cref="UnusedParameters"/> on which the transition path does not depend either.</summary>
    public ImmutableArray<string> ParametersUnusedByTransition => [.. UnusedParameters.Where(name => !IsForPath(Schema[name]))];

    /// <summary>How the last adjustment was read, where it had the shapes or names of an earlier release of OG-Core.</summary>
    public ImmutableArray<string> Notes { get; private init; } = [];

    /// <summary>
    /// The values that were made for another S or number of groups than the model now has. It is solved with them resampled,
    /// while <see cref="Values"/> has them as they were given.
    /// </summary>
    public ImmutableArray<string> DerivedParameters =>
        History is { Adjusted: var set } && (set.ContainsKey("S") || set.ContainsKey("lambdas"))
            ? [.. new Resizing(this, History).Names]
            : [];

    /// <summary>Each age's share of the long-run population.</summary>
    public ImmutableArray<double> AgeShares => Cohorts.AgeShares(new(Resized.Values));

    internal Economy Economy => economy ??= new(Resized.Values);

    /// <summary>Null unless the model is an adjustment of a shipped calibration.</summary>
    internal History? History { get; private set; }

    internal ModelDating Dating { get; private set; }

    /// <summary>The model with its <see cref="DerivedParameters"/> in place.</summary>
    internal OgModel Resized => resized ??=
        History is null || DerivedParameters.IsEmpty ? this : new(Parameters.Adjust(new Resizing(this, History).ToAdjustment()));

    /// <summary>A copy in which each of an adjustment's values replaces the old one whole, whatever its shape.</summary>
    /// <remarks>A value with fewer dimensions than its parameter is widened, as the copy's <see cref="Notes"/> say.</remarks>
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

        var translation = new Translation(adjustment, this);
        if (translation.Given("lambdas") is { Kind: Json.JsonKind.List, Items: [] } groups)
        {
            throw new InputException(
                $"{groups.Place}: lambdas is empty. Give each lifetime-income group's share, or [1] for a single group.");
        }

        OlderConventions.Translate(translation, isOlderCalibration: OlderShapes.Widen(translation).Contains("omega_SS"));
        var model = new OgModel(translation.Apply())
        {
            UnusedParameters = [.. translation.Names.Where(name => Schema.Find(name) is { } known && !IsUsed(known))],
            Notes = [.. translation.Notes],
        };
        model.History = History?.After(translation.Names, Sizes.Of(model));
        model.Dating = Dating.After(adjustment, model.Parameters);
        return model;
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
        SteadyState.Solve(this, Economy, baseline: null, progress, cancellation);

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
            var value = Resized.ValueOf(parameter.Name);
            var isLong = parameter.Dimensions == 3 && value.Count > 1;
            json.WritePropertyName(parameter.Name);
            json.WriteRawValue(isLong ? $"[{value[Economy.Run.LastPeriod(value.Count)].ToJson()}]" : value.ToJson());
        }

        json.WriteEndObject();
    }

    internal ParameterValue ValueOf(string name) => Parameters.Entries(name) is [var entry, ..] ? entry.Value : default;

    private static OgModel Ship(string calibration, ParameterSet parameters)
    {
        var model = new OgModel(parameters);
        model.History = new(calibration, Sizes.Of(model), []);
        return model;
    }

    private static bool IsUsed(ParameterDefinition parameter) =>
        parameter["used"]?.Kind != Json.JsonKind.False && !IsForPath(parameter);

    private static bool IsForPath(ParameterDefinition parameter) => parameter["path_only"]?.Kind == Json.JsonKind.True;
}
