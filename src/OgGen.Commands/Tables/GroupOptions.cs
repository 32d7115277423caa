using System.CommandLine;

namespace OgGen.Commands.Tables;

/// <summary>The options that choose a table's records and rows.</summary>
internal sealed class GroupOptions
{
    private readonly Model model;
    private readonly Option<string> income;
    private readonly Option<string[]> where;

    public GroupOptions(Command command, Model model)
    {
        this.model = model;
        By = new("--by")
        {
            Description = $"The rows: {Breakdown.Choices(model)}. Give two to divide each row again.",
            HelpName = "GROUPS",
        };
        income = new("--income")
        {
            Description = $"The variable by which {model.Words.Records} are ranked or "
                + $"binned{(model.Income is { } usual ? $"; {usual} by default" : "")}.",
            HelpName = "VARIABLE",
        };
        where = new("--where")
        {
            Description =
                $"Keep only those that meet a condition in the baseline, such as \"{model.ExampleInput}>0\". It may be repeated.",
            HelpName = "CONDITION",
        };
        Array.ForEach(All, command.Options.Add);
    }

    public Option<string[]> By { get; }

    public Option<bool> RankAmongAll { get; } = new("--rank-among-all")
    {
        Description = "With --where, keep the quantiles of the whole population.",
    };

    public Option<bool> People { get; } = new("--people")
    {
        Description = "Count people, and rank them by their equivalised income.",
    };

    public Option[] All => [By, income, where, RankAmongAll, People];

    public TableRequest Read(ParseResult parsed) => new()
    {
        By = parsed.GetValue(By) is { Length: > 0 } rows
            ? rows.Select(text => Breakdown.Parse(model, text)).Aggregate((outer, inner) => outer.Then(inner))
            : null,
        Income = parsed.GetValue(income) is { } name ? model.Variable(name) : null,
        Where = parsed.GetValue(where) is { Length: > 0 } conditions
            ? conditions.Select(condition => Selection.Parse(model, condition)).Aggregate((all, next) => all.And(next))
            : null,
        RankAmongAll = parsed.GetValue(RankAmongAll),
        CountPeople = parsed.GetValue(People),
    };

    /// <summary>What the rows divide, and among which records, such as <c> by income where age&gt;64</c>.</summary>
    public string Describe(ParseResult parsed, TableRequest request, Breakdown? rows)
    {
        string[] names =
        [
            .. rows?.Variables.Select(variable => variable.Name) ?? [],
            .. rows is { UsesIncome: true }
                ? [request.Income?.Name ?? Vocabulary.Inside(Vocabulary.TitleOf(model.Income!))]
                : Array.Empty<string>(),
        ];
        return (names.Length > 0 ? $" by {string.Join(" and ", names)}" : "")
            + (parsed.GetValue(where) is { Length: > 0 } conditions ? $" where {string.Join(" and ", conditions)}" : "");
    }
}
