namespace OgGen.Macro;

/// <summary>What households receive from abroad. On a transition it grows by itself at first, and later with GDP.</summary>
/// <param name="Ratio">The part that follows GDP, over GDP.</param>
/// <param name="Persistence">The part that follows the last period's remittances, over those.</param>
internal readonly record struct RemittanceRule(double Ratio, double Persistence)
{
    public static RemittanceRule Read(LongRun run)
    {
        var values = run.Values;
        if (run.Period is not { } period || period == 0)
        {
            return new(run.Period is null ? values.RemittanceRatio : values.alpha_RM_1, 0);
        }

        var (first, last) = (values.tG1, values.tG2 - 1);
        var progress = period >= last ? 1 : period <= first ? 0 : (double)(period - first) / (last - first);
        return new(progress * values.RemittanceRatio, (1 - progress) * (1 + run.Value(values.g_RM, "g_RM")));
    }
}
