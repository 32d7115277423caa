namespace OgGen.Analysis;

/// <summary>The records that meet some conditions. In a comparison, the baseline's values decide.</summary>
public sealed class Selection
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

    private Selection(params (Column, Func<double, bool>)[] conditions) => this.conditions = conditions;

    internal IEnumerable<Column> Variables => conditions.Select(condition => condition.Variable);

    /// <summary>The records whose value of a variable passes a test.</summary>
    public static Selection Where(Column variable, Func<double, bool> test) => new((variable, test));

    /// <summary>
    /// Reads a condition such as <c>age&gt;=65</c>: a variable, one of <c>= != &lt; &lt;= &gt; &gt;=</c>, and a number or the
    /// name
    /// of a code.
    /// </summary>
    /// <exception cref="InputException">The text is not such a condition.</exception>
    public static Selection Parse(Model model, string condition)
    {
        foreach (var (sign, holds) in Relations)
        {
            if (condition.Split(sign, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var text]
                && (Numbers.Parse(text) is var number && double.IsFinite(number) ? number
                    : model.FindVariable(name) is { } coded ? model.CodesOf(coded)?.CodeOf(text)
                    : default(double?)) is { } limit)
            {
                return Where(model.Variable(name), value => holds(value, limit));
            }
        }

        throw new InputException(
            $"'{condition}' is not a condition. Write a variable, one of = != < <= > >=, and a number, as in "
            + $"{model.ExampleInput}>0.");
    }

    /// <summary>The records that are in this selection and in another.</summary>
    public Selection And(Selection other) => new([.. conditions, .. other.conditions]);

    internal int[] Members(int count, Func<Column, double[]> read)
    {
        var members = Enumerable.Range(0, count);
        foreach (var (variable, test) in conditions)
        {
            var values = read(variable);
            members = members.Where(record => test(values[record]));
        }

        return [.. members];
    }
}
