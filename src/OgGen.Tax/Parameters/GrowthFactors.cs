using System.Buffers.Text;
using System.Text;
using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>Immutable yearly factors, 1.03 for 3%, by which data are aged and policy is indexed.</summary>
public sealed class GrowthFactors
{
    private static readonly string[] AllNames =
    [
        "ABOOK", "ACGNS", "ACPIM", "ACPIU", "ADIVS", "AINTS", "AIPD", "ASCHCI", "ASCHCL", "ASCHEI", "ASCHEL", "ASCHF", "ASOCSEC",
        "ATXPY", "AUCOMP", "AWAGE", "ABENOTHER", "ABENMCARE", "ABENMCAID", "ABENSSI", "ABENSNAP", "ABENWIC", "ABENHOUSING",
        "ABENTANF", "ABENVET",
    ];

    private GrowthFactors(GrowthTable table) => Table = table;

    /// <summary>Tax-Calculator's factors, from projections by the Congressional Budget Office.</summary>
    public static GrowthFactors Default => Shipped.Factors;

    /// <summary>The names of the factors.</summary>
    public static IReadOnlyList<string> Names => AllNames;

    /// <summary>The first year that has factors.</summary>
    public int FirstYear => Table.FirstYear;

    /// <summary>The last year that has factors.</summary>
    public int LastYear => Table.LastYear;

    internal GrowthTable Table { get; }

    /// <summary>A factor, such as <c>AWAGE</c>, for a year.</summary>
    /// <exception cref="InputException">There is no such factor or year.</exception>
    public double this[string name, int year] => Table[name, year];

    /// <summary>
    /// Reads a table with a column <c>YEAR</c>, a column for each of the <see cref="Names"/> and a row for each year.
    /// </summary>
    /// <exception cref="InputException">It cannot be read or is not such a table.</exception>
    public static GrowthFactors Load(string path) => new(GrowthTable.Load(path, AllNames));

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

        var sums = Array.ConvertAll(
            AllNames, name => Enumerable.Range(FirstYear, LastYear - FirstYear + 1).Select(year => Table[name, year]).ToArray());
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

        return new(new(FirstYear, AllNames, sums));
    }

    internal static GrowthFactors Of(GrowthTable table) => table == Default.Table ? Default : new(table);

    private static double Rate(double factor) => Math.Round((factor - 1) * 10_000) / 10_000;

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

            return new(new((int)columns[0][0], AllNames, factors));
        }
    }
}
