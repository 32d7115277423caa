using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>The tax that a table or a graph shows.</summary>
public enum TaxMeasure
{
    /// <summary>Income and payroll taxes together (<c>combined</c>).</summary>
    Combined,

    /// <summary>The income tax (<c>iitax</c>).</summary>
    Income,

    /// <summary>The payroll tax (<c>payrolltax</c>).</summary>
    Payroll,
}

/// <summary>Which filing units a table covers, and how its rows divide them. In a comparison the baseline decides both.</summary>
public sealed record TableOptions
{
    /// <summary>The rows; by default <see cref="Grouping.Deciles"/>.</summary>
    public Grouping Grouping { get; init; } = Grouping.Deciles;

    /// <summary>The variable by which units are ranked or binned; by default expanded income.</summary>
    public Column Income { get; init; } = Records.Columns.ExpandedIncome;

    /// <summary>
    /// Counts people in place of filing units. Quantiles then hold equal numbers of people, ranked by income over the
    /// square root of the unit's size (<c>pop_quantiles</c>).
    /// </summary>
    public bool CountPeople { get; init; }

    /// <summary>The units to cover; by default all.</summary>
    public Subgroup? Subgroup { get; init; }

    /// <summary>
    /// Places a subgroup's units in the quantiles of the whole population. By default they are ranked among themselves.
    /// </summary>
    public bool RankAmongAllUnits { get; init; }

    /// <summary>Whether a distribution table is in millions and billions, as it is by default. Other tables always are.</summary>
    public bool Scaled { get; init; } = true;

    internal TableRequest General => new()
    {
        By = Grouping.General,
        Income = Income,
        CountPeople = CountPeople,
        Where = Subgroup?.General,
        RankAmongAll = RankAmongAllUnits,
        Scaled = Scaled,
        KeepsCodes = true,
    };
}
