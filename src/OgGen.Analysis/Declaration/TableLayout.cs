namespace OgGen.Analysis;

/// <summary>What a model's tables show, where that is more than its incomes and outcomes.</summary>
public sealed record TableLayout
{
    /// <summary>The totals of a distribution table; by default the incomes and the outcomes.</summary>
    public IReadOnlyList<TableTotal>? Distribution { get; init; }

    /// <summary>Further totals whose changes a difference table shows.</summary>
    public IReadOnlyList<TableTotal> Difference { get; init; } = [];

    /// <summary>The rows of the diagnostic table; by default the count, the incomes and the outcomes.</summary>
    public IReadOnlyList<DiagnosticRow>? Diagnostic { get; init; }

    /// <summary>Further ways to divide the records, by the word that asks for each.</summary>
    public IReadOnlyDictionary<string, Breakdown> Breakdowns { get; init; } = new Dictionary<string, Breakdown>();

    /// <summary>What headings call the records, such as "Returns"; by default the model's own word.</summary>
    public string? Records { get; init; }

    /// <summary>What headings call disposable income.</summary>
    public string DisposableIncome { get; init; } = "Disposable Income";

    /// <summary>The scale of amounts; by default the model's, or else one that suits their size.</summary>
    public Scale? Amounts { get; init; }

    /// <summary>The scale of counts; by default one that suits their size.</summary>
    public Scale? Counts { get; init; }
}

/// <summary>A column of a table: the weighted total of a variable.</summary>
/// <param name="Column">The variable.</param>
/// <param name="Label">The heading.</param>
public sealed record TableTotal(Column Column, string Label)
{
    /// <summary>The name and heading of a column before it that counts the records for which it is positive.</summary>
    public (string Name, string Label)? Count { get; init; }
}

/// <summary>A row of the diagnostic table: the weighted total of a variable.</summary>
/// <param name="Label">The row's name.</param>
/// <param name="Column">The variable.</param>
public sealed record DiagnosticRow(string Label, Column Column)
{
    /// <summary>Counts the records whose value passes this, in place of the total.</summary>
    public Func<double, bool>? Counts { get; init; }

    /// <summary>Totals only the positive values.</summary>
    public bool OnlyPositive { get; init; }
}
