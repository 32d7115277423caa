namespace OgGen.Macro;

/// <summary>Turns counts by year of age into counts by model period.</summary>
public static class AgeBins
{
    /// <summary>Merges counts into fewer bins of equal width, splitting a count that straddles two. The total is kept.</summary>
    public static ImmutableArray<double> Rebin(IReadOnlyList<double> counts, int bins)
    {
        Check.That(bins >= 3 && bins <= counts.Count, $"A life must have from 3 to {counts.Count} periods (E + S), not {bins}.");
        Check.Finite(counts, "The counts to rebin");

        // In units of 1/bins of a count, every edge is a whole number and the overlaps are exact.
        long width = counts.Count;
        return Arrays.Vector(bins, s =>
        {
            var (start, end) = (s * width, (s + 1) * width);
            var sum = 0.0;
            for (var j = start / bins; j * bins < end; j++)
            {
                sum += counts[(int)j] * ((double)(Math.Min((j + 1) * bins, end) - Math.Max(j * bins, start)) / bins);
            }

            return sum;
        });
    }
}
