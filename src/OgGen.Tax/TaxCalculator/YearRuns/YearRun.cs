using System.Text.Json.Nodes;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>One year of a request to a web service: current law against some modifications.</summary>
/// <param name="Data">The units. Any but the CPS are taken to be confidential, like the PUF.</param>
/// <param name="StartYear">The first year of the request.</param>
/// <param name="Offset">How many years after it this run is: 0 or more.</param>
/// <param name="Modifications">The reform and its assumptions.</param>
public sealed record YearRun(TaxData Data, int StartYear, int Offset, Modifications Modifications)
{
    /// <summary>
    /// Whether to use all units, as by default, or a quick fixed sample: 3 percent of the CPS, and 5 of other data.
    /// </summary>
    public bool FullSample { get; init; } = true;

    /// <summary>The threads, the code path and the cancellation token.</summary>
    public RunOptions? Run { get; init; }

    /// <summary>The year of this run.</summary>
    public int Year => StartYear + Offset;

    private bool IsConfidential => Data.Kind != DataKind.Cps;

    /// <summary>The two calculators, without any behavioural response.</summary>
    /// <exception cref="InputException">The years are out of range, or the modifications have errors.</exception>
    public Comparison StaticSides()
    {
        RequireYears();
        var data = FullSample ? Data : IsConfidential ? Data.Sample(0.05, seed: 2222) : Data.Sample(0.03, seed: 180);
        var (baseline, reform) = Modifications.Policies();
        return Comparison.Create(baseline, reform, data, Year, Modifications.Assumptions, new() { Run = Run });
    }

    /// <summary>The two calculators, the reform's with the year's behavioural response.</summary>
    /// <exception cref="InputException">As for <see cref="StaticSides"/>; or both behaviour and growth respond.</exception>
    public Comparison Sides()
    {
        var (sides, behavior) = (StaticSides(), Modifications.Behavior);
        if (behavior.HasAnyResponse && Modifications.Assumptions.HasGrowthResponse)
        {
            throw new InputException(
                "The request has both a behavior and a growdiff_response, which would count the response twice. Drop one.");
        }

        return behavior.For(Year) is { HasResponse: true } elasticities ? sides.Respond(elasticities).Comparison : sides;
    }

    /// <summary>
    /// The year's tables. On confidential data, up to three affected units of each row are shown as unaffected.
    /// </summary>
    public YearSummary Summarize() => new(Sides(), Offset, IsConfidential ? Modifications.Seed : null);

    /// <summary>The year's proportional change in GDP by <see cref="GdpEffect"/>, which is 0 in the start year.</summary>
    /// <exception cref="InputException">As for <see cref="StaticSides"/>; or there is a behavioural response.</exception>
    public double GdpChange(double elasticity)
    {
        RequireYears();
        GdpEffect.Require(elasticity);
        if (Modifications.Behavior.HasAnyResponse)
        {
            throw new InputException(
                "The elasticity of GDP already holds people's response. Drop the behavior from the request.");
        }

        return Offset == 0 ? 0 : GdpEffect.Of((this with { Offset = Offset - 1 }).StaticSides(), Year, elasticity);
    }

    /// <summary><see cref="GdpChange"/> for a web service, such as <c>{"gdp_proportional_change_2": "0.00620"}</c>.</summary>
    public JsonObject GdpChangeJson(double elasticity) =>
        new() { [Invariant($"gdp_proportional_change_{Offset}")] = Invariant($"{GdpChange(elasticity):F5}") };

    private void RequireYears()
    {
        var (first, last) = (Data.FirstTaxYear, Math.Min(Policy.Default.LastYear, Data.LastYear));
        if (Offset < 0 || StartYear < first || Offset > last - StartYear)
        {
            throw new InputException(
                Invariant($"The run starts in {StartYear} with an offset of {Offset}. ")
                + Invariant($"The offset must be 0 or more, and the years from {first} to {last}."));
        }
    }
}
