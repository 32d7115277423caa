namespace OgGen.Macro;

/// <summary>The slice of earnings that counts toward one kind of pension.</summary>
internal readonly record struct EarningsBand(double Floor, double Cap)
{
    public Dual Of(Dual earnings) => Dual.Clamp(earnings, Floor, Cap) - Floor;
}

/// <summary>How a pension system divides earnings between its parts. A part that the system lacks has no band.</summary>
internal sealed class EarningsBands
{
    private readonly LongRun run;

    public EarningsBands(LongRun run)
    {
        this.run = run;
        var values = run.Values;
        double BenefitCap() => Limit(values.DefinedBenefitCap, "db_earn_cap_factor");
        double ContributionCap() => Limit(values.ContributionCap, "dc_earn_cap_factor");
        double IfCapped(Func<double> cap) => values.CapsPensionableEarnings ? cap() : double.PositiveInfinity;

        (DefinedBenefit, Notional) = values.PensionSystem switch
        {
            "US-Style Social Security" => (null, null),
            "Defined Benefits" => (Band(0, IfCapped(BenefitCap)), null),
            "Notional Defined Contribution" => (null, Band(0, IfCapped(ContributionCap))),
            "Hybrid DB-NDC" => (Band(0, BenefitCap()), Band(BenefitCap(), ContributionCap())),
            "Hybrid DB-FDC" => (Band(0, BenefitCap()), (EarningsBand?)null),
            var system => throw new InputException(
                $"pension_system '{system}' is not supported: OG-Core's formula for it pays next to nothing. Choose "
                + "another system."),
        };
        Funded = values.AccountContributionRate == 0 ? null
            : values.PensionSystem == "Hybrid DB-FDC" ? Band(BenefitCap(), ContributionCap())
            : Band(Limit(values.AccountEarningsFloor, "fdc_earn_floor_factor"), IfCapped(ContributionCap));
    }

    public EarningsBand? DefinedBenefit { get; }

    public EarningsBand? Notional { get; }

    public EarningsBand? Funded { get; }

    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    private static EarningsBand? Band(double floor, double cap) => floor <= cap
        ? new(floor, cap)
        : throw new InputException(
            $"A pension's band of earnings ends at {cap.Show()}, below its start at {floor.Show()}. Raise dc_earn_cap_factor, or "
                + "lower db_earn_cap_factor or fdc_earn_floor_factor.");

    /// <summary>OG-Core reads a single value as a level that does not grow with the economy, and so all but vanishes.</summary>
    private double Limit(ImmutableArray<double> path, string name)
    {
        var (factor, shrinkage) = (run.Value(path, name), path.Length == 1 ? Math.Exp(-run.TrendGrowth * (run.Horizon - 1)) : 1);
        if (factor > 0 && shrinkage != 1)
        {
            Warnings.Add(
                $"{name} has a single value, so it does not grow with the economy and is {(factor * shrinkage).Show(3)} in the "
                + $"long run. To keep it at {factor.Show()}, write [{factor.Show()}, {factor.Show()}].");
        }

        return run.Values.ReferenceEarnings * factor * shrinkage;
    }
}
