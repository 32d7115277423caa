namespace OgGen.Macro;

/// <summary>The S × J households: all ages of the first group, then all ages of the second, and so on.</summary>
[Records("records/household.json", Row = "Household")]
internal sealed partial class HouseholdRecords
{
    public ColumnValues<double> Real(Column column) => Values<double>(column);

    public Household[] Rows() => [.. Enumerable.Range(0, Count).Select(h => this[h])];
}

/// <summary>What the economy decides and every household takes as given.</summary>
[ParameterValues]
internal readonly struct HouseholdPrices
{
    public double Wage { get; init; }

    /// <summary>The return on a portfolio of capital and government debt.</summary>
    public double Return { get; init; }

    /// <summary>The price of the composite good, with sales taxes.</summary>
    public double Consumption { get; init; }

    /// <summary>The cost of the minimum amounts of each good.</summary>
    public double Necessities { get; init; }
}

/// <summary>The tastes and rules that all households share.</summary>
[ParameterValues]
internal readonly struct HouseholdRules
{
    public double RiskAversion { get; init; }

    public double TimeEndowment { get; init; }

    public double EllipseScale { get; init; }

    public double EllipseCurvature { get; init; }

    /// <summary>The factor by which productivity grows in a period.</summary>
    public double Growth { get; init; }

    /// <summary>The factor by which that growth lowers the next period's marginal utility.</summary>
    public double GrowthDiscount { get; init; }

    /// <summary>How many ages come before the first with a pension.</summary>
    public int WorkingAges { get; init; }

    public double ContributionRate { get; init; }

    public double ContributionFloor { get; init; }

    public double ContributionCap { get; init; }

    /// <summary>1 if workers pay into their funded accounts, 0 if the government does.</summary>
    public double OwnContributionShare { get; init; }
}
