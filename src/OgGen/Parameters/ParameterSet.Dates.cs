using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

// The law within a year, and the indices by which it moves from one year to the next.
public sealed partial class ParameterSet
{
    /// <summary>A copy in which the year that holds a date starts with the values that are in force on that date.</summary>
    /// <exception cref="InputException">
    /// The schema does not say when its year starts, or its years do not hold the date.
    /// </exception>
    public ParameterSet On(DateOnly date)
    {
        var year = Schema.YearOf(date);
        var slot = Schema.LabelToExtend!.Points!.IndexOf(year);
        var tables = Array.ConvertAll(Tables, table => table.HasDates ? table.On(slot, date.DayNumber) : table);
        return With(tables, Indexed, Rates, Warnings, Indexation);
    }

    /// <summary>The days within a year, after its first, on which some value takes effect, in order.</summary>
    public IReadOnlyList<DateOnly> DatesOfChange(int year) =>
        Schema.HasDates && Schema.LabelToExtend!.Points!.IndexOf(year) is var slot
            ? [.. EntryTable.DaysOf(Tables).Where(one => one.Slot == slot).Select(one => DateOnly.FromDayNumber(one.Day))]
            : [];

    /// <summary>The one of the schema's indices that a parameter follows after any switches, or null.</summary>
    public string? IndexOf(string parameter) =>
        (Indexation?.SwitchesOf(Schema[parameter]) is [.., var last] ? last.Rule : Schema[parameter].OwnIndex)?.Series;

    /// <summary>By how much one of the schema's indices grows into a year: 0.02 for 2%. Null if that is not known.</summary>
    /// <exception cref="InputException">There is no such index.</exception>
    public double? IndexGrowth(string index, int year) =>
        (Indexation ?? Schema.Indexation).Series.TryGetValue(index, out var series)
            ? series.FactorInto(year) is var factor && double.IsNaN(factor) ? null : Math.Round(factor - 1, 14)
            : throw new InputException($"There is no index named {Quoting.Quote(index)}. {IndexReader.Known(Schema.Indices)}");
}
