namespace OgGen.Tax;

/// <summary>
/// Utility with constant relative risk aversion, continued below a floor by its tangent so that losses have one too.
/// </summary>
public sealed class IsoelasticUtility
{
    private readonly double utilityAtFloor;
    private readonly double slopeAtFloor;

    /// <summary>Makes the function for a risk aversion of zero or more, and a positive floor in dollars.</summary>
    public IsoelasticUtility(double riskAversion, double floor = 1000)
    {
        RiskAversion = double.IsFinite(riskAversion) && riskAversion >= 0
            ? riskAversion
            : throw new ArgumentOutOfRangeException(nameof(riskAversion), riskAversion, "Risk aversion must be 0 or more.");
        Floor = double.IsFinite(floor) && floor > 0
            ? floor
            : throw new ArgumentOutOfRangeException(nameof(floor), floor, "The floor must be more than 0.");
        (utilityAtFloor, slopeAtFloor) = (Of(floor), Math.Pow(floor, -riskAversion));
    }

    /// <summary>The coefficient of relative risk aversion. At 0 utility is consumption itself, and at 1 its logarithm.</summary>
    public double RiskAversion { get; }

    /// <summary>The consumption below which utility is a straight line.</summary>
    public double Floor { get; }

    /// <summary>The utility of some consumption.</summary>
    public double Of(double consumption) =>
        consumption < Floor ? utilityAtFloor + (slopeAtFloor * (consumption - Floor))
        : RiskAversion == 1 ? Math.Log(consumption)
        : Math.Pow(consumption, 1 - RiskAversion) / (1 - RiskAversion);

    /// <summary>The mean utility of outcomes whose chances are in proportion to their weights.</summary>
    public double Expected(ReadOnlySpan<double> consumption, ReadOnlySpan<double> weights)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, consumption.Length, nameof(weights));
        var (utility, weight) = (0.0, 0.0);
        for (var i = 0; i < consumption.Length; i++)
        {
            utility += weights[i] * Of(consumption[i]);
            weight += weights[i];
        }

        return weight > 0
            ? utility / weight
            : throw new InputException(
                "The weights do not add up to more than zero, so there is no expected utility. Check s006.");
    }

    /// <summary>The sure consumption that has a given utility. It may be negative.</summary>
    public double CertaintyEquivalent(double utility) =>
        utility < utilityAtFloor ? ((utility - utilityAtFloor) / slopeAtFloor) + Floor
        : RiskAversion == 1 ? Math.Exp(utility)
        : Math.Pow(utility * (1 - RiskAversion), 1 / (1 - RiskAversion));
}
