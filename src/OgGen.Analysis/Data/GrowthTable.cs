using OgGen.Data;
using OgGen.Json;
using OgGen.Text;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>Immutable yearly factors, 1.03 for 3%, by which data are aged and parameters are indexed.</summary>
public sealed class GrowthTable
{
    private const string YearColumn = "YEAR";

    private readonly string[] names;

    // By name, then by year.
    private readonly double[][] factors;

    /// <summary>Takes over some factors.</summary>
    /// <param name="firstYear">The year of each list's first.</param>
    /// <param name="names">The factors' names.</param>
    /// <param name="factors">A list for each name, all as long.</param>
    public GrowthTable(int firstYear, IReadOnlyList<string> names, double[][] factors)
    {
        if (factors.Length == 0 || factors.Length != names.Count
            || !Array.TrueForAll(factors, one => one.Length == factors[0].Length))
        {
            throw new ArgumentException("There must be a list for each name, and all must be as long.", nameof(factors));
        }

        (FirstYear, this.names, this.factors) = (firstYear, [.. names], factors);
    }

    /// <summary>The names of the factors.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>The first year that has factors.</summary>
    public int FirstYear { get; }

    /// <summary>The last year that has factors.</summary>
    public int LastYear => FirstYear + factors[0].Length - 1;

    /// <summary>A factor for a year.</summary>
    /// <exception cref="InputException">There is no such factor or year.</exception>
    public double this[string name, int year] =>
        Array.IndexOf(names, name) is >= 0 and var column && year >= FirstYear && year <= LastYear
            ? factors[column][year - FirstYear]
            : throw new InputException(names.Contains(name)
                ? Invariant($"The growth factors run from {FirstYear} to {LastYear}, and so have no {year}.")
                : $"There is no growth factor named \"{name}\".{NearestName.Suggest(name, names)}");

    /// <summary>Reads a table with a column <c>year</c>, a column for each factor and a row for each year.</summary>
    /// <param name="path">The file.</param>
    /// <param name="names">The factors that it must have, and no others. By default any will do.</param>
    /// <exception cref="InputException">It cannot be read or is not such a table.</exception>
    public static GrowthTable Load(string path, IReadOnlyList<string>? names = null)
    {
        using var table = TableReader.Open(path, new() { ExpectedColumns = [YearColumn, .. names ?? []] });
        var yearColumn = table.Require(YearColumn);
        names ??= [.. table.Columns.Where((name, column) => name.Length > 0 && column != yearColumn).Distinct()];
        var (columns, rows) = (FindColumns(table, names, yearColumn), new SortedDictionary<int, double[]>());
        while (table.Read())
        {
            if (columns.Prepend(yearColumn)
                .FirstOrDefault(column => string.IsNullOrWhiteSpace(table.Text(column)), -1) is >= 0 and var blank)
            {
                throw table.Error(blank, "The cell is empty. Fill it in; a factor of 1 means no growth.");
            }

            if (!rows.TryAdd(table.WholeNumber(yearColumn), Array.ConvertAll(columns, table.Number)))
            {
                throw table.Error(yearColumn, "An earlier row has the same year. Keep one of the two.");
            }
        }

        var first = rows.Count > 0 && columns.Length > 0
            ? rows.Keys.First()
            : throw new InputException($"{path}: There are no rows of factors. Give one for each year.");
        var gap = Enumerable.Range(0, rows.Count).FirstOrDefault(offset => !rows.ContainsKey(first + offset));
        return gap == 0
            ? new(first, names, [.. names.Select((_, name) => rows.Values.Select(row => row[name]).ToArray())])
            : throw new InputException(Invariant($"{path}: There is no row for {first + gap}. The years must have no gaps."));
    }

    /// <summary>These factors up to a later year, each keeping its last value.</summary>
    public GrowthTable ContinuedTo(int year) => year <= LastYear ? this : new(
        FirstYear, names, Array.ConvertAll(factors, double[] (own) => [.. own, .. Enumerable.Repeat(own[^1], year - LastYear)]));

    internal static GrowthTable From(JsonItem json) => new(
        (int)json["from"]!.Number,
        [.. json["factors"]!.Members.Select(factor => factor.Name)],
        [.. json["factors"]!.Members.Select(factor => factor.Value.Items.Select(value => value.Number).ToArray())]);

    internal string ToJson() => JsonText.Map(
    [
        ("from", Invariant($"{FirstYear}")),
        ("factors", JsonText.Map(names.Zip(
            factors, (name, own) => (name, JsonText.List(own.Select(one => Invariant($"{one:R}"))))))),
    ]);

    private static int[] FindColumns(TableReader table, IReadOnlyList<string> names, int yearColumn)
    {
        int[] columns = [.. names.Select(table.Find)];
        string[] missing = [.. names.Where((_, name) => columns[name] < 0)];
        string[] extra =
            [.. table.Columns.Where((name, column) => name.Length > 0 && column != yearColumn && !columns.Contains(column))];
        return missing.Length + extra.Length == 0 ? columns : throw new InputException(
            $"{table.Name}: Growth factors need the column {YearColumn} and exactly {names.Count} others."
            + (missing.Length > 0 ? $" Add {string.Join(", ", missing)}." : "")
            + (extra.Length > 0 ? $" Remove {string.Join(", ", extra)}, unknown or repeated." : ""));
    }
}
