namespace OgGen.Analysis;

/// <summary>
/// What a model says of itself, from which its scores, tables, reports and commands follow. Only the rules, the title, the
/// weight and the outcomes are required; each further part unlocks more. To extend a model, copy it with <c>with</c>.
/// </summary>
/// <param name="Rules">The <c>DeclareX()</c> of the calc function that has <c>Model = true</c>.</param>
public partial record Model(ModelRules Rules)
{
    /// <summary>What it is a model of, such as "Income tax and child benefit".</summary>
    public required string Title { get; init; }

    /// <summary>The input that says how many records of the population each one stands for.</summary>
    public required Column Weight { get; init; }

    /// <summary>The taxes and benefits to total. Revenue is the taxes less the benefits.</summary>
    public required IReadOnlyList<Outcome> Outcomes { get; init; }

    /// <summary>A result that holds each record's revenue, if the rules work it out themselves.</summary>
    public Column? Revenue { get; init; }

    /// <summary>Results that records gain, and that are no part of revenue, such as benefits that others pay for.</summary>
    public IReadOnlyList<Column> OtherGains { get; init; } = [];

    /// <summary>The income by which records are ranked. It unlocks deciles.</summary>
    public Column? Income { get; init; }

    /// <summary>Income after taxes and benefits. It unlocks inequality and poverty, and changes in percent.</summary>
    public Column? DisposableIncome { get; init; }

    /// <summary>The number of people in a record. It unlocks tables by people. Without it each record is one person.</summary>
    /// <remarks>For a model on groups it is by default the number of innermost members.</remarks>
    public Column? People { get => field ?? (Entities is null ? null : Headcount); init; }

    /// <summary>What income is divided by to compare records of different sizes; by default the root of their people.</summary>
    public Column? EquivalenceScale { get; init; }

    /// <summary>The inputs that have marginal rates, the usual one first. By default any amount has.</summary>
    public IReadOnlyList<RateInput> RateInputs { get; init; } = [];

    /// <summary>What a record is called, and the currency.</summary>
    public Vocabulary Words { get; init; } = new();

    /// <summary>The years that are scored unless others are asked for; by default those of the law, ten at most.</summary>
    public YearRange? Years { get; init; }

    /// <summary>The data that are used unless others are given.</summary>
    public DefaultData? Data { get; init; }

    /// <summary>
    /// A table with a row for each year and a column for each factor of growth, such as <c>data/growth.csv</c>.
    /// </summary>
    public string? GrowthFactors { get; init; }

    /// <summary>Which inputs grow by which of those factors.</summary>
    public IReadOnlyList<Growth> Aging { get; init; } = [];

    /// <summary>The factor by which indexed parameters grow.</summary>
    public string? IndexedBy { get; init; }

    /// <summary>The <c>BindX()</c> of a calc function that throws for a record that cannot be right. Loading runs it.</summary>
    public Kernel? Check { get; init; }

    /// <summary>Fills in inputs that the default data lack, in their own year.</summary>
    public Action<ModelRecords>? Impute { get; init; }

    /// <summary>Names for the values of coded inputs.</summary>
    public IReadOnlyList<CodeNames> Codes { get; init; } = [];

    /// <summary>Inputs that someone who types in a household is likely to forget.</summary>
    public IReadOnlyList<ExpectedInput> ExpectedInputs { get; init; } = [];

    /// <summary>The results that are written for each record unless others are asked for.</summary>
    public IReadOnlyList<Column>? Results { get; init; }

    /// <summary>The lines of an explanation, in the order of the form. By default, the results as they are worked out.</summary>
    public IReadOnlyList<Column> Outline { get; init; } = [];

    /// <summary>The columns and scales of the tables.</summary>
    public TableLayout Tables { get; init; } = new();

    /// <summary>A sentence on who is taken to bear the taxes, which stands beside gains and losses.</summary>
    public string? Incidence { get; init; }

    /// <summary>The least change in a record's revenue that counts as a jump.</summary>
    public double SmallestJump { get; init; } = 1e-6;

    /// <summary>How far the law and the data run, and how they are continued.</summary>
    public Projection Projection { get; init; } = new();

    /// <inheritdoc/>
    public sealed override string ToString() => Title;
}
