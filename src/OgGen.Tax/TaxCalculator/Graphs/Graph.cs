using OgGen.Data;

namespace OgGen.Tax;

/// <summary>The numbers and texts of a graph. OgGen.Charts draws it.</summary>
/// <param name="Title">The text above the plot.</param>
/// <param name="XLabel">The text of the horizontal axis.</param>
/// <param name="YLabel">The text of the vertical axis.</param>
public abstract record Graph(string Title, string XLabel, string YLabel)
{
    /// <summary>The points, a row each.</summary>
    public Table ToTable() => new(Columns()) { Title = Title };

    private protected abstract TableColumn[] Columns();
}

/// <summary>A tax rate in each percentile of baseline income, without and with a reform.</summary>
public sealed record RateGraph(string Title, string XLabel, string YLabel) : Graph(Title, XLabel, YLabel)
{
    /// <summary>The percentiles shown, of 0 to 99.</summary>
    public required IReadOnlyList<int> Percentiles { get; init; }

    /// <summary>The baseline's rates, as fractions rounded to 4 decimals.</summary>
    public required IReadOnlyList<double> Baseline { get; init; }

    /// <summary>The reform's rates.</summary>
    public required IReadOnlyList<double> Reform { get; init; }

    private protected override TableColumn[] Columns() =>
        [new("percentile", Percentiles.ToArray()), new("base", Baseline.ToArray()), new("reform", Reform.ToArray())];
}

/// <summary>The change in after-tax income in each percentile of baseline income.</summary>
public sealed record ChangeGraph(string Title, string XLabel, string YLabel) : Graph(Title, XLabel, YLabel)
{
    /// <summary>The percentiles shown, of 0 to 99.</summary>
    public required IReadOnlyList<int> Percentiles { get; init; }

    /// <summary>The change as a percentage of income <em>before</em> tax, rounded to 2 decimals.</summary>
    public required IReadOnlyList<double> Change { get; init; }

    private protected override TableColumn[] Columns() =>
        [new("percentile", Percentiles.ToArray()), new("pch", Change.ToArray())];
}

/// <summary>
/// The change in after-tax income as fourteen bars, from the bottom: ten deciles, a blank, and three parts of the top decile.
/// </summary>
public sealed record DecileGraph(string Title, string XLabel, string YLabel) : Graph(Title, XLabel, YLabel)
{
    /// <summary>The bars' names.</summary>
    public required IReadOnlyList<string> Labels { get; init; }

    /// <summary>The change as a percentage of after-tax income, which is NaN for a group without any.</summary>
    public required IReadOnlyList<double> Change { get; init; }

    /// <summary>The share of the bottom decile that its bar includes.</summary>
    public required double BottomWidth { get; init; }

    private protected override TableColumn[] Columns() => [new("group", Labels), new("change", Change.ToArray())];
}
