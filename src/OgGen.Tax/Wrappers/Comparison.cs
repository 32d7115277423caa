using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>A baseline and a reform, for the same units in the same year.</summary>
public sealed class Comparison
{
    /// <summary>Pairs two calculators.</summary>
    /// <exception cref="InputException">Their years or their numbers of units differ.</exception>
    public Comparison(Calculator baseline, Calculator reform)
    {
        if (baseline.Year != reform.Year || baseline.Count != reform.Count)
        {
            throw new InputException(Invariant(
                $"The baseline has {baseline.Count} units in {baseline.Year} and the reform {reform.Count} in {reform.Year}. ")
                + "Compare the same units in the same year.");
        }

        (Baseline, Reform) = (baseline, reform);
    }

    /// <summary>The side without the reform.</summary>
    public Calculator Baseline { get; }

    /// <summary>The side with the reform.</summary>
    public Calculator Reform { get; }

    /// <summary>The year of both sides.</summary>
    public int Year => Baseline.Year;

    /// <summary>Sets up both sides from one data set.</summary>
    /// <param name="baseline">The baseline policy, already indexed under the assumptions.</param>
    /// <param name="reform">The reformed policy, likewise.</param>
    /// <param name="data">The units.</param>
    /// <param name="year">The year.</param>
    /// <param name="assumptions">The consumption of both sides, and the differences in the growth of each side's data.</param>
    /// <param name="options">How to calculate.</param>
    public static Comparison Create(
        Policy baseline,
        Policy reform,
        TaxData data,
        int year,
        Assumptions? assumptions = null,
        CalculatorOptions? options = null)
    {
        options = (options ?? new()) with { Consumption = assumptions?.Consumption ?? options?.Consumption };
        var before =
            new Calculator(baseline, assumptions is null ? data : data.WithGrowth(assumptions.BaselineDifference), year, options);
        return new(
            before,
            assumptions is { HasGrowthResponse: true } && data.IsAged
                ? new(reform, before.Data.WithGrowth(assumptions.ResponseDifference), year, options)
                : before.WithPolicy(reform));
    }

    /// <summary>Both sides in this or a later year.</summary>
    public Comparison AdvanceTo(int year)
    {
        if (year == Year)
        {
            return this;
        }

        var baseline = Baseline.AdvanceTo(year);
        var canShare = Reform.General.SharesInputsWith(Baseline.General)
            && Reform.Options with { Model = Baseline.Options.Model } == Baseline.Options;
        return new(
            baseline, canShare ? baseline.WithPolicy(Reform.Policy).WithModel(Reform.Options.Model) : Reform.AdvanceTo(year));
    }

    /// <summary>The reform after people have responded to it, for this year alone.</summary>
    /// <exception cref="InputException">
    /// An elasticity has the wrong sign, or some unit's response is not a finite number.
    /// </exception>
    public BehavioralResponse Respond(Elasticities elasticities) => new(this, elasticities.Checked());

    /// <summary>Expanded incomes can be compared only if both sides put the same worth on benefits.</summary>
    internal void RequireSameBenefitValues()
    {
        if (!Baseline.Consumption.BenefitValues.SequenceEqual(Reform.Consumption.BenefitValues))
        {
            throw new InputException(
                "The baseline and the reform value benefits differently. Give both the same BEN_*_value assumptions.");
        }
    }
}
