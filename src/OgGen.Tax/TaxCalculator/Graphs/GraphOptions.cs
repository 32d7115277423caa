namespace OgGen.Tax;

/// <summary>What a graph of tax rates shows.</summary>
public record RateGraphOptions
{
    /// <summary>The tax; by default income and payroll taxes together.</summary>
    public TaxMeasure Tax { get; init; }

    /// <summary>Keeps only the units with one filing status, before they are ranked.</summary>
    public FilingStatus? FilingStatus { get; init; }

    /// <summary>Makes percentiles of people, as <see cref="TableOptions.CountPeople"/> does.</summary>
    public bool CountPeople { get; init; }
}

/// <summary>What a graph of marginal rates shows.</summary>
public sealed record MarginalRateGraphOptions : RateGraphOptions
{
    /// <summary>One of <see cref="MarginalRateOptions.Variables"/>; by default the taxpayer's wages.</summary>
    public Column Variable { get; init; } = Records.Columns.TaxpayerWages;

    /// <summary>What the title calls the variable, in place of its name.</summary>
    public string? VariableText { get; init; }

    /// <summary>
    /// Whether a rate on wages is per dollar of pay that includes the employer's payroll tax. By default it is not.
    /// </summary>
    public bool FullCompensation { get; init; }

    /// <summary>The variable by which units are ranked; by default expanded income.</summary>
    public Column Income { get; init; } = Records.Columns.ExpandedIncome;

    /// <summary>Makes percentiles of equal dollars of that income, and weighs each unit's rate by its dollars.</summary>
    public bool DollarWeighted { get; init; }
}
