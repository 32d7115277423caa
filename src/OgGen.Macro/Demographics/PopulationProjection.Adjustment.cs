namespace OgGen.Macro;

public sealed partial class PopulationProjection
{
    /// <summary>
    /// The projection as OG-Core's parameters, whose arrays have a further axis for the lifetime-income groups.
    /// </summary>
    /// <param name="groupShares">Each group's share of the population: <c>lambdas</c>.</param>
    /// <exception cref="InputException">
    /// The shares do not sum to 1, or a value is outside OG-Core's bounds, as S is above 80.
    /// </exception>
    public Adjustment ToAdjustment(IReadOnlyList<double> groupShares) => Adjustments.Create(json =>
    {
        Matrix<double> Divided(IList<double> byAge) =>
            Arrays.Matrix(byAge.Count, groupShares.Count, (s, j) => byAge[s] * groupShares[j]);
        Matrix<double> Repeated(IList<double> byAge) => Arrays.Matrix(byAge.Count, groupShares.Count, (s, _) => byAge[s]);

        json.Write("S", Options.ActivePeriods);
        json.Write("T", Options.TransitionPeriods);
        json.Write("start_year", FirstYear);
        json.Write("starting_age", Math.Round((double)VitalStatistics.Ages * Options.YouthPeriods / Options.Periods));
        json.Write("ending_age", VitalStatistics.Ages);
        json.WriteGroups(groupShares);
        json.Write("g_n_ss", SteadyGrowth);

        // OG-Core's g_n is the growth out of a period, not into it.
        json.Write("g_n_preTP", Growth[0]);
        json.Write("g_n", Growth.Skip(1).Append(SteadyGrowth));
        json.Write("omega_SS", Divided(SteadyShares));
        json.Write("omega_S_preTP", Divided(InitialShares));
        json.Write("omega", ActiveShares.EnumerateRows().Select(Divided));
        json.Write("rho_preTP", Repeated(Mortality));
        json.Write("rho", [Repeated(Mortality)]);
        json.Write("imm_rates_preTP", Repeated(Immigration.Row(0)));
        json.Write("imm_rates", Immigration.EnumerateRows().Select(Repeated));
    });
}
