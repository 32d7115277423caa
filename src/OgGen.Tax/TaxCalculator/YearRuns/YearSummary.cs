using System.Globalization;
using System.Text.Json.Nodes;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>The thirteen tables of a <see cref="YearRun"/>.</summary>
public sealed class YearSummary
{
    private const string Aggregate = "aggr_";

    private readonly OrderedDictionary<string, Table> tables = [];
    private readonly string suffix;

    internal YearSummary(Comparison sides, int offset, uint? fuzzingSeed)
    {
        suffix = FormattableString.Invariant($"_{offset}");
        var baseline = sides.Baseline.Calculate(TaxTables.DistributionVariables);
        var reform = sides.Reform.Calculate(TaxTables.DistributionVariables);
        var fuzzer = fuzzingSeed is { } seed ? new Fuzzer(baseline, reform, seed) : null;
        var income = baseline.Read(ExpandedIncome);

        var (before, after) =
            (Billions(baseline), Billions(fuzzer?.Fuzz(UnitGroups.Categories(new double[income.Length])) ?? reform));
        AddAggregate("1", before);
        AddAggregate("2", after);
        AddAggregate("d", [.. after.Zip(before, (raised, had) => raised - had)]);
        AddGrouped("xbin", Grouping.StandardBins, baseline, fuzzer?.Fuzz(UnitGroups.StandardBins(income)) ?? reform);
        AddGrouped("xdec", Grouping.Deciles, baseline, fuzzer?.Fuzz(UnitGroups.DetailedDeciles(income, baseline.Read(Weight)))
            ?? reform);
    }

    /// <summary>
    /// The rounded tables, with the run's offset after each column's name: <c>aggr_1</c>, <c>aggr_2</c> and <c>aggr_d</c>;
    /// then <c>dist1</c>, <c>dist2</c>, <c>diff_itax</c>, <c>diff_ptax</c> and <c>diff_comb</c>, each with <c>_xbin</c> and
    /// <c>_xdec</c>.
    /// </summary>
    public IReadOnlyDictionary<string, Table> Tables =>
        field ??=
            new OrderedDictionary<string, Table>(tables.Select(table => KeyValuePair.Create(table.Key, WithSuffix(table.Value))));

    /// <summary>
    /// A table's rows as text, by name. The first column names the rows unless <paramref name="rowNames"/> does. A column
    /// of whole numbers has no decimals, one of text is as it stands, and NaN is <c>nan</c>.
    /// </summary>
    /// <param name="table">Any table.</param>
    /// <param name="decimals">The decimals of real numbers.</param>
    /// <param name="rowNames">A name for each row.</param>
    /// <param name="types">
    /// The type to show for each column after the first, if not its own. Whole numbers drop their fractions.
    /// </param>
    public static IReadOnlyDictionary<string, string[]> TextRows(
        Table table, int decimals = 2, IReadOnlyList<string>? rowNames = null, IReadOnlyList<CellType>? types = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        ArgumentOutOfRangeException.ThrowIfNotEqual(rowNames?.Count ?? table.RowCount, table.RowCount, nameof(rowNames));
        ArgumentOutOfRangeException.ThrowIfNotEqual(
            types?.Count ?? table.Columns.Count - 1, table.Columns.Count - 1, nameof(types));
        var rows = new OrderedDictionary<string, string[]>();
        for (var row = 0; row < table.RowCount; row++)
        {
            var name = rowNames?[row] ?? table.Columns[0].Text(row);
            rows[name] = [.. table.Columns.Skip(1).Select((column, i) => (types?[i] ?? column.Type) switch
            {
                CellType.Text => column.Text(row),
                _ when double.IsNaN(column[row]) => "nan",
                CellType.Whole => (Math.Truncate(column[row]) + 0.0).ToString("F0", CultureInfo.InvariantCulture),
                _ => column[row].ToString($"F{decimals}", CultureInfo.InvariantCulture),
            })];
        }

        return rows;
    }

    /// <summary>
    /// The form for a web service: each table maps its rows' names, with the run's offset, to their cells as text with two
    /// decimals. A row of an <c>aggr_</c> table maps to its one cell.
    /// </summary>
    public JsonObject ToJson()
    {
        JsonObject json = [];
        foreach (var (name, table) in tables)
        {
            json[name] = new JsonObject(TextRows(table).Select(row => KeyValuePair.Create<string, JsonNode?>(
                row.Key + suffix,
                name.StartsWith(Aggregate, StringComparison.Ordinal)
                    ? row.Value[0]
                    : new JsonArray([.. row.Value.Select(cell => JsonValue.Create(cell))]))));
        }

        return json;
    }

    private static double[] Billions(Records results) => results.Sum(3, (tile, sums) =>
    {
        sums[0] += tile.Dot(Weight, IncomeTax) / 1e9;
        sums[1] += tile.Dot(Weight, PayrollTax) / 1e9;
        sums[2] += tile.Dot(Weight, CombinedTax) / 1e9;
    });

    private Table WithSuffix(Table table) =>
        new([table.Columns[0], .. table.Columns.Skip(1).Select(column => column with { Name = column.Name + suffix })]);

    private void AddAggregate(string side, double[] billions) => tables[Aggregate + side] =
        new Table(
            new TableColumn("tax", ["ind_tax", "payroll_tax", "combined_tax"]), new TableColumn("0", billions) { Decimals = 3 })
            .Rounded();

    private void AddGrouped(string name, Grouping grouping, Records baseline, Records reform)
    {
        var options = new TableOptions { Grouping = grouping };
        tables[$"dist1_{name}"] = TaxTables.Distribution(baseline, options).Rounded();
        tables[$"dist2_{name}"] = TaxTables.Distribution(reform, options, baseline).Rounded();
        tables[$"diff_itax_{name}"] = TaxTables.Difference(baseline, reform, TaxMeasure.Income, options).Rounded();
        tables[$"diff_ptax_{name}"] = TaxTables.Difference(baseline, reform, TaxMeasure.Payroll, options).Rounded();
        tables[$"diff_comb_{name}"] = TaxTables.Difference(baseline, reform, TaxMeasure.Combined, options).Rounded();
    }
}
