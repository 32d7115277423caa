using System.Globalization;

namespace OgGen.Tax;

/// <summary>The filing units that meet some conditions. In a comparison, the baseline's values decide.</summary>
public sealed class Subgroup
{
    // Longer signs come first, so that "<=" is not read as "<".
    private static readonly (string Sign, Func<double, double, bool> Holds)[] Relations =
    [
        ("<=", (value, limit) => value <= limit),
        (">=", (value, limit) => value >= limit),
        ("!=", (value, limit) => value != limit),
        ("==", (value, limit) => value == limit),
        ("=", (value, limit) => value == limit),
        ("<", (value, limit) => value < limit),
        (">", (value, limit) => value > limit),
    ];

    private readonly (Column Variable, Func<double, bool> Test)[] conditions;

    private Subgroup(params (Column, Func<double, bool>)[] conditions) => this.conditions = conditions;

    internal IEnumerable<Column> Variables => conditions.Select(condition => condition.Variable);

    /// <summary>The units whose value of a variable passes a test.</summary>
    public static Subgroup Where(Column variable, Func<double, bool> test) => new((variable, test));

    /// <summary>The units with a filing status.</summary>
    public static Subgroup Of(FilingStatus status) => Where(Records.Columns.FilingStatus, value => value == (int)status);

    /// <summary>
    /// Reads a condition such as <c>age_head&gt;=65</c>: a variable, one of <c>= != &lt; &lt;= &gt; &gt;=</c>, and a number.
    /// </summary>
    /// <exception cref="InputException">The text is not such a condition.</exception>
    public static Subgroup Parse(string condition)
    {
        foreach (var (sign, holds) in Relations)
        {
            if (condition.Split(sign, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var number]
                && double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit)
                && double.IsFinite(limit))
            {
                return Where(TaxData.Variables[name], value => holds(value, limit));
            }
        }

        throw new InputException(
            $"'{condition}' is not a condition. Write a variable, one of = != < <= > >=, and a number, as in age_head>=65.");
    }

    /// <summary>The units that are in this subgroup and in another.</summary>
    public Subgroup And(Subgroup other) => new([.. conditions, .. other.conditions]);

    internal int[] Members(Records units)
    {
        var members = Enumerable.Range(0, units.Count);
        foreach (var (variable, test) in conditions)
        {
            var values = units.Read(variable);
            members = members.Where(unit => test(values[unit]));
        }

        return [.. members];
    }
}
