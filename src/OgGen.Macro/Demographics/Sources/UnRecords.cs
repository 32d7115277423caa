using OgGen.Data;

namespace OgGen.Macro;

/// <summary>The sexes, by the UN's numbers.</summary>
internal enum Sex
{
    Male = 1,
    Female = 2,
    Both = 3,
}

/// <summary>What a record of a UN table is about.</summary>
internal readonly record struct UnKey(int Year, int Age, Sex Sex)
{
    public string SexName => Sex == Sex.Both ? "Both sexes" : Sex.ToString();

    public override string ToString() => $"year {Year}, age {Age}, {SexName}";
}

/// <summary>The median variant of a UN table. A bad record is an error only for whoever needs it.</summary>
internal sealed class UnRecords
{
    private static readonly string[] Needed = ["TimeLabel", "AgeStart", "SexId", "Value"];

    private readonly Dictionary<UnKey, (double Value, long Line, string? Fault)> records = [];
    private readonly UnIndicator indicator;

    private UnRecords(string name, UnIndicator indicator) => (Name, this.indicator) = (name, indicator);

    public static ReadOptions ReadOptions { get; } = new() { ExpectedColumns = Needed };

    public string Name { get; }

    /// <summary>The country's M49 number, if the table gives it.</summary>
    public int? Location { get; private set; }

    public double this[UnKey key] => !records.TryGetValue(key, out var record)
        ? throw new InputException($"{Name}: There is no record of {indicator.Subject} for {key}. {YearsHeld()}")
        : record.Fault is { } fault
            ? throw new InputException($"{fault} It is the {indicator.Subject} for {key}.")
            : record.Value;

    public static UnRecords Read(TableReader table, UnIndicator indicator)
    {
        var result = new UnRecords(table.Name, indicator);
        var columns = Array.ConvertAll(Needed, table.Require);
        var (variant, variantId) = (table.Find("Variant"), table.Find("VariantId"));
        var (location, indicatorId) = (table.Find("LocationId"), table.Find("IndicatorId"));
        while (table.Read())
        {
            var isMedian = variant >= 0
                ? table.Text(variant).Trim().Equals("Median", StringComparison.OrdinalIgnoreCase)
                : variantId < 0 || Whole(table, variantId) == 4;
            if (!isMedian)
            {
                continue;
            }

            if (indicatorId >= 0 && Whole(table, indicatorId) != indicator.Id)
            {
                throw table.Error(
                    indicatorId, $"This is not the UN's table of {indicator.Subject}, which is indicator {indicator.Id}.");
            }

            if (location >= 0 && (result.Location ??= Whole(table, location)) != Whole(table, location))
            {
                throw table.Error(location, $"Earlier lines are for location {result.Location}. Keep one country in the file.");
            }

            result.Add(new(Whole(table, columns[0]), Whole(table, columns[1]), (Sex)Whole(table, columns[2])), table, columns[3]);
        }

        return result;
    }

    /// <summary>The records of some years, by year, age and sex. There is at least one.</summary>
    public UnKey[] Keys(YearRange years)
    {
        UnKey[] keys = [.. records.Keys.Where(key => years.Contains(key.Year)).OrderBy(key => (key.Year, key.Age, key.Sex))];
        return keys.Length > 0
            ? keys
            : throw new InputException($"{Name}: There are no records of {indicator.Subject} for {years}. {YearsHeld()}");
    }

    public bool Has(int year) => records.Keys.Any(key => key.Year == year);

    public int[] Years(YearRange years) => [.. Keys(years).Select(key => key.Year).Distinct()];

    private static int Whole(TableReader table, int column) => table.WholeNumber(Filled(table, column));

    private static int Filled(TableReader table, int column) =>
        string.IsNullOrWhiteSpace(table.Text(column)) ? throw table.Error(column, "The cell is empty. Fill it in.") : column;

    private void Add(UnKey key, TableReader table, int column)
    {
        if (records.TryGetValue(key, out var earlier))
        {
            records[key] =
                earlier with { Fault = $"{table.Place}: This record repeats that of line {earlier.Line}. Delete one of them." };
            return;
        }

        try
        {
            var value = table.Number(Filled(table, column));
            records[key] = (value, table.Line, value < 0 ? table.Error(column, "The value must not be negative.").Message : null);
        }
        catch (InputException error)
        {
            records[key] = (double.NaN, table.Line, error.Message);
        }
    }

    private string YearsHeld() => records.Count == 0
        ? "It has no records of the median variant."
        : $"It covers {new YearRange(records.Keys.Min(key => key.Year), records.Keys.Max(key => key.Year))}.";
}
