using System.Buffers.Text;
using System.Text;
using OgGen.Data;
using OgGen.Text;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>Immutable yearly factors, 1.03 for 3%, by which data are aged and policy is indexed.</summary>
public sealed class GrowthFactors
{
    private const string YearColumn = "YEAR";

    private static readonly string[] AllNames =
    [
        "ABOOK", "ACGNS", "ACPIM", "ACPIU", "ADIVS", "AINTS", "AIPD", "ASCHCI", "ASCHCL", "ASCHEI", "ASCHEL", "ASCHF", "ASOCSEC",
        "ATXPY", "AUCOMP", "AWAGE", "ABENOTHER", "ABENMCARE", "ABENMCAID", "ABENSSI", "ABENSNAP", "ABENWIC", "ABENHOUSING",
        "ABENTANF", "ABENVET",
    ];

    // By name, then by year.
    private readonly double[][] factors;

    private GrowthFactors(int firstYear, double[][] factors) => (FirstYear, this.factors) = (firstYear, factors);

    /// <summary>Tax-Calculator's factors, from projections by the Congressional Budget Office.</summary>
    public static GrowthFactors Default => Shipped.Factors;

    /// <summary>The names of the factors.</summary>
    public static IReadOnlyList<string> Names => AllNames;

    /// <summary>The first year that has factors.</summary>
    public int FirstYear { get; }

    /// <summary>The last year that has factors.</summary>
    public int LastYear => FirstYear + factors[0].Length - 1;

    /// <summary>A factor, such as <c>AWAGE</c>, for a year.</summary>
    /// <exception cref="InputException">There is no such factor or year.</exception>
    public double this[string name, int year] =>
        Array.IndexOf(AllNames, name) is >= 0 and var column && year >= FirstYear && year <= LastYear
            ? factors[column][year - FirstYear]
            : throw Missing(name, year);

    /// <summary>
    /// Reads a table with a column <c>YEAR</c>, a column for each of the <see cref="Names"/> and a row for each year.
    /// </summary>
    /// <exception cref="InputException">It cannot be read or is not such a table.</exception>
    public static GrowthFactors Load(string path)
    {
        using var table = TableReader.Open(path, new() { ExpectedColumns = [YearColumn, .. AllNames] });
        var (yearColumn, columns) = (table.Require(YearColumn), FindColumns(table));
        var rows = new SortedDictionary<int, double[]>();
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

        var first = rows.Count > 0
            ? rows.Keys.First()
            : throw new InputException($"{path}: There are no rows. Give one for each year.");
        var gap = Enumerable.Range(0, rows.Count).FirstOrDefault(offset => !rows.ContainsKey(first + offset));
        return gap == 0
            ? new(first, [.. AllNames.Select((_, name) => rows.Values.Select(row => row[name]).ToArray())])
            : throw new InputException(Invariant($"{path}: There is no row for {first + gap}. The years must have no gaps."));
    }

    /// <summary>The growth of prices out of a year, to four places.</summary>
    public double PriceInflation(int year) => Rate(this["ACPIU", year]);

    /// <summary>The growth of wages out of a year, to four places.</summary>
    public double WageGrowth(int year) => Rate(this["AWAGE", year]);

    /// <summary>These factors with a difference added in each year that both have.</summary>
    public GrowthFactors Add(GrowthDifference difference)
    {
        if (difference.IsZero)
        {
            return this;
        }

        var sums = Array.ConvertAll(factors, column => (double[])column.Clone());
        for (var name = 0; name < AllNames.Length; name++)
        {
            foreach (var entry in difference.Parameters.Entries(AllNames[name]))
            {
                if (Years.Of(entry) is var year && year >= FirstYear && year <= LastYear)
                {
                    sums[name][year - FirstYear] += entry.Value.ToDouble();
                }
            }
        }

        return new(FirstYear, sums);
    }

    private static double Rate(double factor) => Math.Round((factor - 1) * 10_000) / 10_000;

    private static int[] FindColumns(TableReader table)
    {
        var columns = Array.ConvertAll(AllNames, table.Find);
        string[] missing = [.. AllNames.Where((_, name) => columns[name] < 0)];
        string[] extra =
        [
            .. table.Columns.Where(
                (name, column) => name.Length > 0 && column != table.Find(YearColumn) && !columns.Contains(column)),
        ];
        return missing.Length + extra.Length == 0 ? columns : throw new InputException(
            $"{table.Name}: Growth factors need the column {YearColumn} and exactly {AllNames.Length} others."
            + (missing.Length > 0 ? $" Add {string.Join(", ", missing)}." : "")
            + (extra.Length > 0 ? $" Remove {string.Join(", ", extra)}, unknown or repeated." : ""));
    }

    private InputException Missing(string name, int year) => new(AllNames.Contains(name)
        ? Invariant($"The growth factors run from {FirstYear} to {LastYear}, and so have no {year}.")
        : $"There is no growth factor named \"{name}\".{NearestName.Suggest(name, AllNames)}");

    /// <summary>
    /// Every run reads the shipped file, whose layout is known, so it goes without the reader of users' tables.
    /// </summary>
    private static class Shipped
    {
        public static readonly GrowthFactors Factors = Read();

        private static GrowthFactors Read()
        {
            // Parsing bytes spares loading the culture data and the text readers.
            using var resource = typeof(Shipped).Assembly.GetManifestResourceStream("growfactors.csv")!;
            var text = new byte[resource.Length];
            resource.ReadExactly(text);
            var at = Array.IndexOf(text, (byte)'\n');
            var header = Encoding.UTF8.GetString(text, 0, at).TrimEnd().Split(',');
            var columns = new List<double>[header.Length];
            for (var cell = 0; at < text.Length; at++)
            {
                if (Utf8Parser.TryParse(text.AsSpan(at), out double number, out var length))
                {
                    (columns[cell++ % columns.Length] ??= []).Add(number);
                    at += length;
                }
            }

            var factors = new double[AllNames.Length][];
            for (var i = 0; i < factors.Length; i++)
            {
                factors[i] = columns[Array.IndexOf(header, AllNames[i])].ToArray();
            }

            return new((int)columns[0][0], factors);
        }
    }
}
