using OgGen.Schemas;

namespace OgGen;

// The calendar of the label to extend, and the indices that run along it.
public sealed partial class ParameterSchema
{
    /// <summary>The names of the index series that the document carries.</summary>
    public IReadOnlyList<string> Indices => [.. Indexation.Series.Keys];

    /// <summary>The year that holds a date. A year is named after the calendar year in which it starts.</summary>
    /// <exception cref="InputException">
    /// The schema does not say when its year starts, or its years do not hold the date.
    /// </exception>
    public int YearOf(DateOnly date) => Starts.YearOf(date.DayNumber) is var year && LabelToExtend!.Points!.IndexOf(year) >= 0
        ? year
        : throw new InputException(
            $"The date must be {Starts.Allowed(LabelToExtend!.Points!)}, not {((ParameterValue)date).ToBareString()}.");

    /// <summary>The day on which a year starts.</summary>
    /// <exception cref="InputException">The schema does not say.</exception>
    public DateOnly FirstDayOf(int year) => DateOnly.FromDayNumber(Starts.FirstDayOf(year));

    private YearStart Starts => LabelToExtend?.Starts ?? throw new InputException(YearStart.Missing);
}
