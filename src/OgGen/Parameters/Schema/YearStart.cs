namespace OgGen.Schemas;

/// <summary>The day on which a model's year starts. A year is named after the calendar year in which it starts.</summary>
internal sealed record YearStart(int Month, int Day)
{
    /// <summary>The key under which a value object has a date in place of a year.</summary>
    public const string DateKey = "date";

    public const string Missing =
        "The schema does not say on which day its year starts, so no value can have a date. "
        + "Give the year's label a \"starts\", such as \"01-01\".";

    /// <summary>A date, counted as <see cref="ParameterValue"/> counts it.</summary>
    public int FirstDayOf(int year) => (int)ParameterValue.FromDay(new(year, Month, Day)).Number;

    public int YearOf(int day) => AsDate(day).ToDay().Year is var year && day < FirstDayOf(year) ? year - 1 : year;

    public static ParameterValue AsDate(int day) => new(ParameterType.Date, day);

    /// <summary>The dates that a label's years cover, to follow "must be".</summary>
    public string Allowed(LabelGrid years) =>
        $"from {AsDate(FirstDayOf((int)years[0].Number)).ToBareString()} "
        + $"to {AsDate(FirstDayOf((int)years[years.Length - 1].Number + 1) - 1).ToBareString()}";
}
