namespace OgGen.Analysis;

/// <summary>The data that come with a model.</summary>
/// <param name="Name">The file, such as <c>data/people.csv</c>, which the build copies beside the program.</param>
/// <param name="Year">The year that its amounts are for.</param>
public sealed record DefaultData(string Name, int Year)
{
    /// <summary>A table with a row for each record and a column of weights for each year, named like <c>WT2026</c>.</summary>
    public string? Weights { get; init; }

    /// <summary>
    /// Makes the first kind of record, in place of reading <see cref="Name"/>, which is then only what it is called.
    /// </summary>
    public Func<RecordSet>? Create { get; init; }

    /// <summary>Where the data come from, for a report.</summary>
    public string? Description { get; init; }

    /// <summary>One line on what the data get wrong, which stands under every score.</summary>
    public string? Caveat { get; init; }
}

/// <summary>Inputs that grow together.</summary>
/// <param name="Factor">
/// The column of the growth factors. Its value for a year takes amounts from the year before into it.
/// </param>
/// <param name="Columns">The inputs. The weight may be among them.</param>
public sealed record Growth(string Factor, params IReadOnlyList<Column> Columns);

/// <summary>
/// How far the law and the data run. Past their own last year, each growth factor keeps its last value, and all weights grow
/// as their total last did.
/// </summary>
public sealed record Projection
{
    /// <summary>The latest year that anything can be continued to.</summary>
    public const int Horizon = 2100;

    /// <summary>The last year; by default that of the schemas and the data.</summary>
    /// <exception cref="InputException">It is after <see cref="Horizon"/>.</exception>
    public int? LastYear
    {
        get;
        init => field = value is not > Horizon
            ? value
            : throw new InputException($"The law and the data can be continued to {Horizon}, and not to {value}.");
    }

    /// <summary>Growth factors to use in place of the model's and the data's own.</summary>
    public GrowthTable? Factors { get; init; }

    /// <summary>The yearly growth of the weights after their last year: 0.005 for half a percent.</summary>
    public double? WeightGrowth { get; init; }
}

internal static class ShippedFile
{
    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
