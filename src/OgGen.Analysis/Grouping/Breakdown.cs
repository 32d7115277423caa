using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>How the rows of a table divide the records.</summary>
public sealed class Breakdown
{
    // A larger number is an income.
    private const int MostQuantiles = 1000;

    private readonly Func<Standing, Partition> divide;

    private Breakdown(Func<Standing, Partition> divide, bool usesIncome, params Column[] variables) =>
        (this.divide, UsesIncome, Variables) = (divide, usesIncome, variables);

    /// <summary>One row for all the records.</summary>
    public static Breakdown None { get; } = new(records => Partition.Whole(records.Weights.Length), usesIncome: false);

    /// <summary>Deciles, with the bottom one cut by the sign of income and the top one at 95 and 99.</summary>
    public static Breakdown Deciles { get; } = new(records => Partition.DetailedDeciles(records.Ranking()), usesIncome: true);

    /// <summary>Quintiles, and then the top 10%, 5% and 1%, as tables are published.</summary>
    public static Breakdown QuintilesAndTop { get; } =
        new(records => Partition.QuintilesAndTop(records.Ranking()), usesIncome: true);

    /// <summary>Percentiles that each hold as much of the income, and not of the weight.</summary>
    public static Breakdown IncomePercentiles { get; } =
        new(records => Partition.Quantiles(Ranking.OfAmounts(records.Income, records.Weights), 100), usesIncome: true);

    internal bool UsesIncome { get; }

    /// <summary>The variables whose values make rows.</summary>
    internal Column[] Variables { get; }

    /// <summary>Groups of equal weight: 5 gives quintiles, and 100 percentiles.</summary>
    public static Breakdown Quantiles(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new(records => Partition.Quantiles(records.Ranking(), count), usesIncome: true);
    }

    /// <summary>
    /// Bins of income between ascending edges, each with its lower edge. Records outside all bins are left out.
    /// </summary>
    public static Breakdown Bins(IReadOnlyList<double> edges, IReadOnlyList<string>? labels = null) =>
        new(records => Partition.Bins(records.Income, edges, labels), usesIncome: true);

    /// <summary>A row for each value that a variable takes. Income plays no part.</summary>
    public static Breakdown Categories(Column variable) =>
        new(
            records => Partition.Categories(records.Read(variable), records.Model.CodesOf(variable)),
            usesIncome: false,
            variable);

    /// <summary>
    /// Reads what <c>--by</c> takes: a name such as <c>quintiles</c>, a number of quantiles, edges, or a variable; or two of
    /// those
    /// joined by a comma.
    /// </summary>
    /// <exception cref="InputException">It is none of them.</exception>
    public static Breakdown Parse(Model model, string text) => text switch
    {
        "all" => None,
        "deciles" => Deciles,
        "quintiles" => Quantiles(5),
        "quintiles-top" => QuintilesAndTop,
        "percentiles" => Quantiles(100),
        _ when model.Tables.Breakdowns.TryGetValue(text, out var own) => own,
        _ when model.FindVariable(text) is { } variable => variable.Type != ColumnType.Real
            ? Categories(variable)
            : throw new InputException($"{text} is an amount, not a category. To rank or bin by it, write --income {text}."),
        _ when text.Split(',').Select(Numbers.Parse).ToArray() is var edges && edges.All(double.IsFinite) =>
            edges is [> 0 and <= MostQuantiles and var count] && text.All(char.IsAsciiDigit) ? Quantiles((int)count)
            : edges.SequenceEqual(edges.Distinct().Order()) ? Bins([double.NegativeInfinity, .. edges, double.PositiveInfinity])
            : throw Unknown(model, text),
        _ when text.Split(',', StringSplitOptions.TrimEntries) is [var outer, var inner] =>
            Parse(model, outer).Then(Parse(model, inner)),
        _ => throw Unknown(model, text),
    };

    /// <summary>Each of these rows, divided again. Quantiles stay those of all the records.</summary>
    public Breakdown Then(Breakdown inner) =>
        new(
            records => divide(records).Cross(inner.divide(records)),
            UsesIncome || inner.UsesIncome,
            [.. Variables, .. inner.Variables]);

    internal static string Choices(Model model) =>
        "deciles, quintiles, quintiles-top, percentiles, a number of quantiles, "
        + $"{string.Concat(model.Tables.Breakdowns.Keys.Select(name => name + ", "))}"
        + "income edges such as 0,5e4,1e5, all, or a "
        + $"variable{(model.Codes is [var coded, ..] ? $" such as {coded.Column}" : "")}";

    internal Partition Apply(Standing records) => divide(records);

    private static InputException Unknown(Model model, string text) => new(
        $"--by is '{text}'.{NearestName.Suggest(text, model.Variables.Select(column => column.Name))} Give {Choices(model)}. "
        + "Edges must ascend.");
}

/// <summary>What the chosen records are divided by.</summary>
internal sealed record Standing(double[] Income, double[] Weights, Func<Column, double[]> Read, Model Model)
{
    /// <summary>Each record's people and equivalence scale, if people are counted.</summary>
    public (double[] People, double[] Scale)? Sizes { get; init; }

    public Ranking Ranking() => (Sizes is var (people, scale)
        ? Analysis.Ranking.OfPeople(Income, Weights, people, scale)
        : Analysis.Ranking.OfUnits(Income, Weights)).Naming(Model.Weight);
}
