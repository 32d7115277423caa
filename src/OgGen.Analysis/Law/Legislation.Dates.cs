namespace OgGen.Analysis;

// The law within a year.
public sealed partial class Legislation
{
    /// <summary>Whether the model says on which day its year starts, so that its law can be read at a date.</summary>
    public bool HasDates => Array.Exists(parts, part => part.Schema.HasDates);

    private ParameterSchema Calendar => (Array.Find(parts, part => part.Schema.HasDates) ?? Main).Schema;

    /// <summary>The year that holds a date.</summary>
    /// <exception cref="InputException">The model has no dates, or its years do not hold this one.</exception>
    public int YearOf(DateOnly date) => Calendar.YearOf(date);

    /// <summary>The days within a year, after its first, on which some value takes effect, in order.</summary>
    public IReadOnlyList<DateOnly> DatesOfChange(int year) =>
        HasDates ? [.. parts.SelectMany(part => part.Parameters.DatesOfChange(year)).Distinct().Order()] : [];

    /// <summary>A copy in which the year that holds a date starts with the values that are in force on that date.</summary>
    /// <exception cref="InputException">The model has no dates, or its years do not hold this one.</exception>
    public Legislation On(DateOnly date)
    {
        _ = YearOf(date);
        return new(Rules, Array.ConvertAll(parts, part => part.Schema.HasDates ? part.On(date) : part), Adjustments, remarking);
    }

    /// <summary>
    /// The values from each of a year's <see cref="DatesOfChange"/>, with the share of its days for which they hold.
    /// </summary>
    internal (YearLaw Values, double Share)[] LaterIn(int year)
    {
        if (DatesOfChange(year) is not [_, ..] dates)
        {
            return [];
        }

        var (first, end) = (Calendar.FirstDayOf(year).DayNumber, Calendar.FirstDayOf(year + 1).DayNumber);
        int[] days = [.. dates.Select(date => date.DayNumber), end];
        return [.. dates.Select((date, i) => (On(date).For(year), (double)(days[i + 1] - days[i]) / (end - first)))];
    }

    /// <summary>
    /// A parameter's values in order: for each run of years that start alike, and from each date on which it changes.
    /// </summary>
    internal IEnumerable<(string When, ParameterValue Value)> Course(ParameterDefinition parameter, YearRange years)
    {
        var (values, first) = (ValuesOf(parameter, years), years.First);
        for (var year = years.First; year <= years.Last; year++)
        {
            var dated = ChangesIn(parameter, year).ToList();
            if (dated.Count > 0 || year == years.Last || values[year + 1 - years.First] != values[year - years.First])
            {
                yield return (new YearRange(first, year).ToString(), values[year - years.First]);
                first = year + 1;
            }

            foreach (var (date, value) in dated)
            {
                yield return (FormattableString.Invariant($"from {date:O}"), value);
            }
        }
    }

    /// <summary>The values that a parameter takes within a year, after its first day.</summary>
    internal IEnumerable<(DateOnly Date, ParameterValue Value)> ChangesIn(ParameterDefinition parameter, int year) =>
        from date in DatesOfChange(year)
        let value = On(date).ValueOf(parameter, year)
        where value != On(date.AddDays(-1)).ValueOf(parameter, year)
        select (date, value);

    /// <summary>What differs from a baseline from a date on, and did not the day before.</summary>
    private IEnumerable<LawChange> DatedChanges(Legislation baseline, ParameterDefinition parameter, YearRange years) =>
        from year in Enumerable.Range(years.First, HasDates ? years.Count : 0)
        from date in DatesOfChange(year).Union(baseline.DatesOfChange(year)).Order()
        let eve = date.AddDays(-1)
        let now = (Before: baseline.On(date).ValueOf(parameter, year), After: On(date).ValueOf(parameter, year))
        where now.Before != now.After && now != (baseline.On(eve).ValueOf(parameter, year), On(eve).ValueOf(parameter, year))
        select new LawChange(parameter, new(year), now.Before, now.After) { Date = date };
}
