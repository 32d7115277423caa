using OgGen.Data;

namespace OgGen.Macro;

/// <summary>
/// Any tax model's results for many units, in one or more years: the input of a <see cref="TaxFit"/>. It is immutable.
/// </summary>
public sealed class MicroTable
{
    private readonly SortedDictionary<int, MicroYear> years;

    private MicroTable(string name, MicroReader reader)
    {
        (Name, years, Warnings) = (name, reader.Years, [.. reader.Warnings]);
        Check.That(years.Count > 0, $"{name}: There are no rows. Give a row for each unit in each year.");
        Years = [.. years.Keys];
    }

    /// <summary>The columns that a table must have.</summary>
    public static ImmutableArray<string> Columns { get; } =
    [
        "year", "age", "weight", "market_income", "total_labinc", "total_capinc", "total_tax_liab", "payroll_tax_liab", "etr",
        "mtr_labinc", "mtr_capinc",
    ];

    /// <summary>What messages call the table.</summary>
    public string Name { get; }

    /// <summary>The years that have rows, in order.</summary>
    public ImmutableArray<int> Years { get; }

    /// <summary>What was doubtful about the table, such as columns that are not used. Show these to the user.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>Reads a CSV, gzipped CSV or Parquet file.</summary>
    /// <exception cref="InputException">A column is missing, a value is not finite, or a weight is negative.</exception>
    public static MicroTable Load(string path, ReadOptions? options = null)
    {
        var reader = new MicroReader();
        reader.AddFile(path, options ?? new());
        return new(path, reader);
    }

    /// <summary>Takes the rows of tables in memory, such as one for each year. None is kept once the next is asked for.</summary>
    /// <exception cref="InputException">A column is missing, a value is not finite, or a weight is negative.</exception>
    public static MicroTable From(params IEnumerable<Table> parts)
    {
        const string Name = "The micro table";
        var reader = new MicroReader();
        foreach (var part in parts)
        {
            reader.AddTable(part, Name);
        }

        return new(Name, reader);
    }

    /// <summary>The means of a year.</summary>
    /// <exception cref="InputException">The year has no rows, or no weight.</exception>
    public MicroAggregates Aggregates(int year) => Year(year).Aggregates;

    internal MicroYear Year(int year)
    {
        Check.That(
            years.TryGetValue(year, out var rows),
            $"{Name}: There are no rows for {year}, only for {Runs.Describe(Years)}. Add them, or choose other years.");
        Check.That(rows.HasWeight, $"{Name}: Every weight in {year} is 0. Give the number of units that each row stands for.");
        return rows;
    }
}
