using OgGen.Data;

namespace OgGen.Macro;

/// <summary>
/// Net worth, in 2022 dollars, from the public summary extracts of the Federal Reserve Board's Survey of Consumer Finances.
/// </summary>
public static class ConsumerFinances
{
    /// <summary>The survey has a row for each of five imputations of a household's missing answers.</summary>
    private const int RowsPerHousehold = 5;

    /// <summary>The surveys that ship with the library.</summary>
    public static ImmutableArray<int> Years { get; } = [2007, 2010, 2013, 2016, 2019];

    /// <summary>Pools the surveys of some years, by default the latest alone.</summary>
    public static WealthSample Load(IReadOnlyList<int>? years = null)
    {
        ImmutableArray<int> pooled = years is null ? [Years[^1]] : [.. years.Order()];
        var choices = $"Choose from {string.Join(", ", Years)}.";
        Check.That(pooled.Length > 0, $"The list of survey years is empty. {choices}");
        List<double> wealth = [], weights = [];
        var households = new int[pooled.Length];
        foreach (var (position, year) in pooled.Index())
        {
            Check.That(Years.Contains(year), $"There is no survey for {year}. {choices}");
            Check.That(pooled.IndexOf(year) == position, $"The survey year {year} is given twice.");
            using var file = Resources.Open($"scf_{year}.csv.gz");
            using var table = TableReader.Open(file, $"The survey of {year}", new() { DecimalMark = DecimalMark.Point });
            var columns = table.ReadNumbers(table.Require("networth"), table.Require("wgt"));
            wealth.AddRange(columns[0]);
            weights.AddRange(columns[1]);
            households[position] = columns[0].Length / RowsPerHousehold;
        }

        return new(wealth, weights, RowsPerHousehold, households, pooled);
    }
}
