using System.Text.Json;

namespace OgGen.Macro;

/// <summary>Turns calibrations into adjustments that both <see cref="OgModel"/> and OG-Core accept.</summary>
internal static class Adjustments
{
    public static Adjustment OfDiscountFactors(IReadOnlyList<double> annualFactors)
    {
        Check.Finite(annualFactors, "beta_annual");
        return Create(json => json.Write("beta_annual", annualFactors));
    }

    /// <summary>The adjustment with some members, which must be within the schema's bounds.</summary>
    public static Adjustment Create(Action<Utf8JsonWriter> writeMembers)
    {
        var adjustment = Adjustment.Parse(JsonWriting.ObjectText(writeMembers));
        try
        {
            OgModel.OgCore.Parameters.Adjust(adjustment);
            return adjustment;
        }
        catch (ParameterException error)
        {
            // The faults' places are in a text that the user has never seen.
            var faults = error.Faults.DistinctBy(fault => fault.Parameter).Select(fault => fault with { Place = default });
            throw new InputException(
                $"This is outside OG-Core's bounds, so it makes no adjustment. {string.Join(" ", faults)}", error);
        }
    }

    public static void WriteGroups(this Utf8JsonWriter json, IReadOnlyList<double> shares)
    {
        Check.Shares(shares, "The group shares (lambdas)");
        json.Write("lambdas", shares);
        json.Write("J", shares.Count);
    }
}
