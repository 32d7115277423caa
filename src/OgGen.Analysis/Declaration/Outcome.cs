namespace OgGen.Analysis;

/// <summary>Which way an outcome moves money.</summary>
public enum OutcomeKind
{
    /// <summary>Records pay it, and it raises money.</summary>
    Tax,

    /// <summary>Records receive it, and it costs money.</summary>
    Benefit,
}

/// <summary>A result to total: an amount for a whole year.</summary>
/// <param name="Column">The result.</param>
/// <param name="Kind">Whether it raises or costs money.</param>
/// <param name="Title">What tables call it.</param>
public sealed record Outcome(Column Column, OutcomeKind Kind, string Title)
{
    /// <summary>A short name by which a command may choose it, besides its column's.</summary>
    public string? Alias { get; init; }

    /// <summary>The name of the column of its marginal rates; by default <c>mtr_</c> and its own.</summary>
    public string RateName { get => field ?? $"mtr_{Column.Name}"; init; }

    /// <summary>What it adds to revenue for each unit: 1 or -1.</summary>
    public int Sign => Kind == OutcomeKind.Tax ? 1 : -1;

    /// <summary>An outcome that raises money. Its title is by default its column's.</summary>
    public static Outcome Tax(Column column, string? title = null) => new(column, OutcomeKind.Tax, title ?? column.Title);

    /// <summary>An outcome that costs money. Its title is by default its column's.</summary>
    public static Outcome Benefit(Column column, string? title = null) => new(column, OutcomeKind.Benefit, title ?? column.Title);
}
