namespace OgGen.Tax.Rules;

/// <summary>Who claims the refundable credits to which they are entitled.</summary>
public static class TakeUp
{
    /// <summary>
    /// The credit if the unit claims it, otherwise zero. The chance rises with the credit as a share of
    /// <paramref name="full"/>, and the unit's fixed <paramref name="draw"/> settles the outcome.
    /// </summary>
    public static double Claimed(double credit, double full, double leastShare, double scale, double draw) =>
        credit > 0 && draw < scale * Amounts.Max(leastShare, credit / full) ? credit : 0;
}
