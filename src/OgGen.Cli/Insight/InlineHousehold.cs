using System.Globalization;
using OgGen.Data;
using OgGen.Tax;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Cli.Insight;

/// <summary>A filing unit written on the command line, as <c>MARS=2 e00200p=60000</c>.</summary>
internal static class InlineHousehold
{
    public static TaxData Read(IEnumerable<string> cells, int year)
    {
        var given = new Dictionary<Column, double>();
        foreach (var cell in cells.SelectMany(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            var (column, value) = Parse(cell);
            if (!given.TryAdd(column, value))
            {
                throw new InputException($"{column} is given twice. Keep one of the two.");
            }
        }

        if (!given.ContainsKey(Records.Columns.FilingStatus))
        {
            throw new InputException(
                "The household needs a filing status: "
                + "MARS=1 (single), 2 (joint), 3 (separate), 4 (head of household) or 5 (surviving spouse).");
        }

        FillTotals(given);
        given.TryAdd(Id, 1);
        return TaxData.FromTable(
            new Table(given.Select(cell => new TableColumn(cell.Key.Name, new[] { cell.Value }))) { Title = "the household" },
            year);
    }

    private static (Column Column, double Value) Parse(string cell)
    {
        if (cell.Split('=') is not [var name, var text]
            || !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
        {
            throw new InputException($"'{cell}' must be a variable and a plain number, such as e00200p=60000.");
        }

        return TaxData.Variables[name] is { Kind: ColumnKind.Input } column
            ? (column, value)
            : throw new InputException($"{name} is worked out by the model. Give only inputs.");
    }

    private static void FillTotals(Dictionary<Column, double> given)
    {
        (Column, Column, Column)[] sums =
            [
                (Wages, TaxpayerWages, SpouseWages),
                (BusinessIncome, TaxpayerBusinessIncome, SpouseBusinessIncome),
                (FarmIncome, TaxpayerFarmIncome, SpouseFarmIncome),
            ];
        foreach (var (total, taxpayer, spouse) in sums)
        {
            // A total without the taxpayer's part is the taxpayer's, less any of the spouse's.
            given.TryAdd(taxpayer, given.TryGetValue(total, out var sum) ? sum - given.GetValueOrDefault(spouse) : 0);
            given.TryAdd(total, given[taxpayer] + given.GetValueOrDefault(spouse));
        }

        foreach (var (whole, part) in new[]
        {
            (Dividends, QualifiedDividends),
            (Pensions, TaxablePensions),
            (ScheduleEIncome, PassThroughIncome),
        })
        {
            given.TryAdd(whole, given.GetValueOrDefault(part));
        }
    }
}
