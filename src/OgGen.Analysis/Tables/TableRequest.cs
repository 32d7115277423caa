namespace OgGen.Analysis;

/// <summary>Which records a table covers, and how its rows divide them. In a comparison the baseline decides both.</summary>
public sealed record TableRequest
{
    /// <summary>The rows; by default deciles, or one for all if there is no income to rank by.</summary>
    public Breakdown? By { get; init; }

    /// <summary>The variable by which records are ranked or binned; by default the model's income.</summary>
    public Column? Income { get; init; }

    /// <summary>
    /// Counts people in place of records. Quantiles then hold equal numbers of people, ranked by equivalised income.
    /// </summary>
    public bool CountPeople { get; init; }

    /// <summary>The records to cover; by default all.</summary>
    public Selection? Where { get; init; }

    /// <summary>Places the selected records in the quantiles of all. By default they are ranked among themselves.</summary>
    public bool RankAmongAll { get; init; }

    /// <summary>Whether a distribution table is in the model's scales, as it is by default. Other tables always are.</summary>
    public bool Scaled { get; init; } = true;

    /// <summary>Whether rows are named by their codes, for a program, and not by the codes' names.</summary>
    public bool KeepsCodes { get; init; }

    /// <summary>What choosing, grouping and weighing the records reads.</summary>
    public IReadOnlyList<Column> Variables(Model model) =>
    [
        .. new[]
        {
            model.Weight,
            Rows(model).UsesIncome ? Ranked(model) : null,
            CountPeople ? model.People : null,
            CountPeople ? model.EquivalenceScale : null,
        }.OfType<Column>(),
        .. Rows(model).Variables,
        .. Where?.Variables ?? [],
    ];

    internal Breakdown Rows(Model model) => By ?? ((Income ?? model.Income) is null ? Breakdown.None : Breakdown.Deciles);

    internal Column Ranked(Model model) => Income ?? model.Income ?? throw new InputException(
        $"{model.Title} declares no income to rank by. Name a variable with --income, or give the model an Income.");
}
