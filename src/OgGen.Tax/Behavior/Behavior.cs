using OgGen.Json;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>The elasticities of every year.</summary>
public sealed class Behavior
{
    // Tax-Calculator 0.23, whose files give elasticities by year, limited the marginal rates to this.
    private const double RevisionRateCap = 0.99;

    private static readonly YearlyParameter[] Parameters =
        [new("BE_sub", 0, 0, 9e99), new("BE_inc", 0, -9e99, 0), new("BE_cg", 0, -9e99, 0)];

    private readonly (int Year, Elasticities Elasticities)[] changes;

    /// <summary>The same elasticities in every year.</summary>
    /// <exception cref="InputException">One of them is out of range.</exception>
    public Behavior(Elasticities elasticities)
        : this([KeyValuePair.Create(int.MinValue, elasticities)])
    {
    }

    /// <summary>Elasticities that each hold from their year until the next. Before the first, there is no response.</summary>
    /// <exception cref="InputException">One of them is out of range.</exception>
    public Behavior(IEnumerable<KeyValuePair<int, Elasticities>> byYear) =>
        changes = [.. byYear.OrderBy(change => change.Key).Select(change => (change.Key, change.Value.Checked()))];

    /// <summary>Whether some elasticity is not zero in some year.</summary>
    public bool HasAnyResponse => changes.Any(change => change.Elasticities.HasResponse);

    /// <summary>Reads the <c>behavior</c> member of an assumption file, such as <c>{"_BE_sub": {"2026": [0.25]}}</c>.</summary>
    /// <exception cref="InputException">A name, a year or a value is not allowed.</exception>
    public static Behavior FromRevision(JsonItem revision)
    {
        var (first, last) = (Policy.Default.FirstYear, Policy.Default.LastYear);
        Dictionary<int, Elasticities> byYear = [];
        foreach (var (_, year, item) in YearlyValues.Entries(revision, Parameters))
        {
            if (year < first || year > last)
            {
                throw new InputException(Invariant($"{item.Place}: This value is for {year}. The years are {first} to {last}."));
            }

            var values = YearlyValues.For(revision, year, Parameters);
            byYear[year] = new Elasticities
            {
                Substitution = values["BE_sub"],
                Income = values["BE_inc"],
                CapitalGains = values["BE_cg"],
                MarginalRateCap = RevisionRateCap,
            };
        }

        return new Behavior(byYear);
    }

    /// <summary>The elasticities of a year.</summary>
    public Elasticities For(int year) => Array.FindLast(changes, change => change.Year <= year).Elasticities ?? new();
}
