namespace OgGen.Macro;

/// <summary>Compares lifetime utility on two paths. Both are judged by the baseline's tastes and lifespans.</summary>
internal static class Welfare
{
    public static ImmutableArray<GenerationGain> Gains(TransitionPath baseline, TransitionPath reform)
    {
        var (timeline, run) = (baseline.Timeline, baseline.Timeline.Run);
        var gains = new GenerationGain[timeline.Economies.Length];
        Workers.For(gains.Length, generation =>
        {
            var entry = generation + 1 - run.Ages;
            var (period, age) = (Math.Max(entry, 0), Math.Max(-entry, 0));
            var byGroup = Arrays.Vector(run.Groups, j => 100 * Gain(baseline, reform, period, j * run.Ages + age));
            var members = Arrays.Vector(run.Groups, j => timeline.CohortsOf(period).Shares[j * run.Ages + age]).Normalized();
            gains[generation] =
                new(run.YearOf(entry) - run.Values.StartingAge, byGroup, Columnwise.Dot(members.AsSpan(), byGroup.AsSpan()));
        }, CancellationToken.None);
        return [.. gains];
    }

    private static double Gain(TransitionPath baseline, TransitionPath reform, int period, int household)
    {
        var (economy, tastes) = (baseline.Timeline.Economies[0], baseline.Timeline.Economies[0].Rules);
        var (group, firstAge) = Math.DivRem(household, economy.Ages);
        var power = 1 - tastes.RiskAversion;
        var trend = Math.Pow(tastes.Growth, power);

        // The utility of goods is amount^power / power, so scaling all amounts changes it in proportion to their worth.
        double weight = 1, worth = 0, change = 0;
        void Enjoy(double share, double logBefore, double logAfter)
        {
            var before = share * Math.Exp(power * logBefore);
            worth += before;
            change += before * (power == 0 ? logAfter - logBefore : double.ExpM1(power * (logAfter - logBefore)) / power);
        }

        double Leisure(double work) => tastes.EllipseScale
            * Math.Pow(1 - Math.Pow(1 + Math.Exp(-work), -tastes.EllipseCurvature), 1 / tastes.EllipseCurvature);

        for (int s = firstAge, t = period, h = household; s < economy.Ages; s++, t++, h++)
        {
            var (before, after) = (Choices(baseline, t, h), Choices(reform, t, h));
            var mortality = baseline.Timeline.CohortsOf(t).Mortality[h];
            Enjoy(weight, before.Consumption, after.Consumption);
            Enjoy(weight * trend * mortality * economy.Traits.BequestMotive[group], before.Savings, after.Savings);
            change += weight * economy.Traits.DislikeOfWork[s] * (Leisure(after.Work) - Leisure(before.Work));
            weight *= economy.DiscountFactor(group) * trend * (1 - mortality);
        }

        return (power == 0 ? Math.Exp(change / worth) : Math.Pow(1 + power * change / worth, 1 / power)) - 1;
    }

    /// <summary>A household's unknowns: ln c, ln(n / (l − n)) and ln b′.</summary>
    private static (double Consumption, double Work, double Savings) Choices(TransitionPath path, int period, int household)
    {
        var unknowns = path.Timeline.Unknowns;
        var at = period * unknowns.Count + household;
        return (path.Point[at + unknowns.Consumption], path.Point[at + unknowns.Work], path.Point[at + unknowns.Savings]);
    }
}
