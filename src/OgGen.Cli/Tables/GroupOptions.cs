using System.CommandLine;
using System.Globalization;
using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Cli.Tables;

/// <summary>The options that choose a table's units and rows.</summary>
internal sealed class GroupOptions
{
    // A larger number is an income.
    private const int MostQuantiles = 1000;
    private const string Choices = "deciles, quintiles, percentiles, a number of quantiles, bins, soi, "
        + "income edges such as 0,5e4,1e5, or a variable such as MARS";

    private readonly Option<string> income = new("--income")
    {
        Description = "The variable by which units are ranked or binned, such as c00100; expanded_income by default.",
        HelpName = "VARIABLE",
    };

    private readonly Option<string[]> where = new("--where")
    {
        Description = "Keep only the units that meet a condition in the baseline, such as \"age_head>=65\". It may be repeated.",
        HelpName = "CONDITION",
    };

    private readonly Option<bool> people = new("--people")
    {
        Description = "Count people, and rank them by their unit's income over the square root of its size.",
    };

    public GroupOptions(Command command) => Array.ForEach(All, command.Options.Add);

    public Option<string> By { get; } = new("--by") { Description = $"The rows: {Choices}.", HelpName = "GROUPS" };

    public Option<bool> RankAmongAll { get; } = new("--rank-among-all")
    {
        Description = "With --where, keep the quantiles of the whole population.",
    };

    public Option[] All => [By, income, where, RankAmongAll, people];

    public TableOptions Read(ParseResult parsed) => new()
    {
        Grouping = ParseGrouping(parsed.GetValue(By) ?? "deciles"),
        Income = parsed.GetValue(income) is { } name ? TaxData.Variables[name] : Records.Columns.ExpandedIncome,
        Subgroup = parsed.GetValue(where) is { Length: > 0 } conditions
            ? conditions.Select(Subgroup.Parse).Aggregate((all, next) => all.And(next))
            : null,
        RankAmongAllUnits = parsed.GetValue(RankAmongAll),
        CountPeople = parsed.GetValue(people),
    };

    /// <summary>What the rows divide, and among which units, such as <c>c00100 where MARS=2</c>.</summary>
    public string Describe(ParseResult parsed) =>
        (TaxData.Variables.Find(parsed.GetValue(By) ?? "")?.Name ?? parsed.GetValue(income) ?? "expanded income")
        + (parsed.GetValue(where) is { Length: > 0 } conditions ? $" where {string.Join(" and ", conditions)}" : "");

    private static Grouping ParseGrouping(string text) => text switch
    {
        "deciles" => Grouping.Deciles,
        "quintiles" => Grouping.Quantiles(5),
        "percentiles" => Grouping.Quantiles(100),
        "bins" => Grouping.StandardBins,
        "soi" => Grouping.SoiBins,
        _ when TaxData.Variables.Find(text) is { } variable => variable.Type != ColumnType.Real
            ? Grouping.Categories(variable)
            : throw new InputException($"{text} is an amount, not a category. To rank or bin by it, write --income {text}."),
        _ when int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count is > 0 and <= MostQuantiles =>
            Grouping.Quantiles(count),
        _ when Edges(text) is { } edges => Grouping.Bins([double.NegativeInfinity, .. edges, double.PositiveInfinity]),
        _ => throw new InputException(
            $"--by is '{text}'.{NearestName.Suggest(text, TaxData.Variables.Columns.Select(column => column.Name))} Give "
            + $"{Choices}. Edges must ascend."),
    };

    private static double[]? Edges(string text)
    {
        var edges = Array.ConvertAll(
            text.Split(','),
            edge => double.TryParse(edge, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN);
        return edges.All(double.IsFinite) && edges.SequenceEqual(edges.Distinct().Order()) ? edges : null;
    }
}
