namespace OgGen.Analysis;

/// <summary>A model's top rule, with its parameters and records. The generator writes it as <c>DeclareX()</c>.</summary>
public sealed record ModelRules
{
    /// <summary>Makes current law, for each struct of values that the rule takes from its own project.</summary>
    public IReadOnlyList<Func<LawSetup, LawPart>> Parameters { get; init; } = [];

    /// <summary>Whether its parameters can take effect on dates, which commands ask before they make the law.</summary>
    public bool HasDates { get; init; }

    /// <summary>The kinds of record. The rule runs on the first, and the others lie beside it, row for row.</summary>
    public required IReadOnlyList<RecordKind> Records { get; init; }

    /// <summary>The rule, for one year's values and the records beside the first kind.</summary>
    public required Func<YearLaw, ModelRecords, Kernel> Bind { get; init; }

    /// <summary>A quicker form that sets only what is totalled: the outcomes, the incomes and other gains.</summary>
    public Func<YearLaw, ModelRecords, Kernel>? BindTotals { get; init; }

    /// <summary>The derivative, for some values and their direction, which is null if only inputs change.</summary>
    public Func<YearLaw, YearLaw?, ModelRecords, DerivativeKernel>? BindDerivative { get; init; }

    /// <summary>What each result is made from.</summary>
    public Func<DependencyGraph>? Describe { get; init; }

    /// <summary>Puts records together. A kind that is left out has only zeros.</summary>
    public ModelRecords Hold(RecordSet first, params RecordSet[] others)
    {
        var sets = new RecordSet[Records.Count];
        for (var i = 0; i < sets.Length; i++)
        {
            var kind = Records[i];
            sets[i] = i == 0 ? first : Array.Find(others, set => set.Schema == kind.Schema) ?? kind.Create(first.Count);
            if (sets[i].Schema != kind.Schema || sets[i].Count != first.Count)
            {
                throw new ArgumentException("The records must be the model's own kinds, and match row for row.");
            }
        }

        return new(Records, sets);
    }

    internal DependencyGraph Graph() => Describe?.Invoke() ?? throw Lacks("dependencies");

    internal DerivativeKernel Derivative(YearLaw values, YearLaw? direction, ModelRecords records) =>
        BindDerivative?.Invoke(values, direction, records) ?? throw Lacks("derivative");

    private static InvalidOperationException Lacks(string what) =>
        new($"This needs the model's {what}. Set Model = true on its calc function X, and declare it with DeclareX().");
}

/// <summary>A <c>[Records]</c> class.</summary>
/// <param name="Schema">Its variables.</param>
/// <param name="Create">Makes some records of zeros.</param>
/// <param name="Copy">Its <c>Clone</c>.</param>
public sealed record RecordKind(RecordSchema Schema, Func<int, RecordSet> Create, Func<RecordSet, RecordSet> Copy)
{
    /// <summary>If the records are outermost groups, all the entities.</summary>
    public EntitySchema? Entities { get; private init; }

    internal IReadOnlyList<Column> Variables => Entities?.Columns ?? Schema.Columns;

    /// <summary>The outermost groups of some entities, with their members.</summary>
    public static RecordKind Of(EntitySchema entities) => new(
        entities.Entities[0].Schema,
        _ => throw new InvalidOperationException("Groups are made from a Grouping, which says who their members are."),
        records => ((EntitySet)records).CloneAll())
    {
        Entities = entities,
    };
}
