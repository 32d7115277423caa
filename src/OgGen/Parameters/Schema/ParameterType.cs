namespace OgGen;

/// <summary>The type of a parameter, or of its elements if it has dimensions, or of a label.</summary>
public enum ParameterType
{
    /// <summary><c>int</c>: a 64-bit integer.</summary>
    Whole = 1,

    /// <summary><c>float</c>: a finite double.</summary>
    Real,

    /// <summary><c>bool</c>.</summary>
    Boolean,

    /// <summary><c>str</c>.</summary>
    Text,

    /// <summary><c>date</c>: a day, written <c>YYYY-MM-DD</c>.</summary>
    Date,

    /// <summary><c>rate_schedule</c>: thresholds with marginal rates. No label has this type.</summary>
    RateSchedule,

    /// <summary><c>amount_schedule</c>: thresholds with amounts. No label has this type.</summary>
    AmountSchedule,
}
