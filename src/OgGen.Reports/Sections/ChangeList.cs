using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Reports;

/// <summary>What a reform changes, for a reader who does not know the parameters' names.</summary>
internal sealed class ChangeList
{
    // Indexing moves both sides alike, up to their rounding. A larger step in their ratio is a further change in the law.
    private const double IndexingNoise = 0.02;

    private readonly ParameterDefinition parameter;
    private readonly string symbol;
    private readonly string[] choices;

    private ChangeList(Model model, ParameterSchema schema, ParameterDefinition parameter) =>
        (this.parameter, symbol, choices) = (parameter, model.Words.Currency.Symbol, model.ChoiceTitles(schema, parameter));

    /// <summary>Each parameter in the first year in which the sides differ, and in each year when that changes.</summary>
    public static List<Change> Of(Model model, Legislation baseline, Legislation reformed, YearRange years) =>
    [
        .. from changes in reformed.ChangesFrom(baseline, years).GroupBy(change => change.Parameter)
           let list = new ChangeList(model, reformed.PartOf(changes.Key).Schema, changes.Key)
           from change in list.Over(years, baseline.ValuesOf(changes.Key, years), reformed.ValuesOf(changes.Key, years))
               .Concat(changes.Where(change => change.Date is not null).Select(list.OnDate))
               .OrderBy(change => change.Year)
           select change,
    ];

    public static Table ToTable(List<Change> changes) => Wording.Table(
        null,
        ["Provision", "Year", "Baseline", "Reform"],
        changes.Select(string[] (change, i) =>
        [
            i > 0 && changes[i - 1].Parameter == change.Parameter ? "" : $"{change.Parameter.Title} ({change.Parameter.Name})",
            change.Date is { } date ? Invariant($"From {date:d MMMM yyyy}") : Invariant($"{change.Year}"),
            change.Baseline,
            change.Reform,
        ]));

    private static bool Differs(Cell cell) => Math.Abs(cell.After - cell.Before) > 1e-8;

    /// <returns>Null unless both sides are a number for each choice.</returns>
    private Cell[]? Cells(ParameterValue before, ParameterValue after) =>
        parameter is { Dimensions: 0, Type: ParameterType.Real or ParameterType.Whole or ParameterType.Boolean }
        && ParameterValues.Cells(before).Zip(ParameterValues.Cells(after)).ToArray() is var pairs
        && pairs.Length == Math.Max(choices.Length, 1) && pairs.All(pair => !pair.First.IsNull && !pair.Second.IsNull)
            ? Array.ConvertAll(pairs, pair => new Cell(Number(pair.First), Number(pair.Second)))
            : null;

    private double Number(ParameterValue value) =>
        parameter.Type == ParameterType.Boolean ? value.ToBoolean() ? 1 : 0 : value.ToDouble();

    private IEnumerable<Change> Over(YearRange years, IReadOnlyList<ParameterValue> before, IReadOnlyList<ParameterValue> after)
    {
        Cell[]? earlier = null;
        for (var i = 0; i < years.Count; i++)
        {
            var cells = Cells(before[i], after[i]);
            var differed = i > 0 && before[i - 1] != after[i - 1];
            var hasNewBands = differed && parameter.IsSchedule && after[i] != after[i - 1];
            if (cells is null && ((before[i] != after[i]) != differed || hasNewBands))
            {
                yield return new(parameter, years.First + i, Words(before[i]), Words(after[i]));
            }
            else if (cells is not null && (earlier is null ? cells.Any(Differs) : earlier.Zip(cells, HasMoved).Contains(true)))
            {
                yield return new(
                    parameter, years.First + i, Describe(cells, cell => cell.Before), Describe(cells, cell => cell.After));
            }

            earlier = cells;
        }
    }

    private Change OnDate(LawChange change) => Cells(change.Baseline, change.Reform) is { } cells
        ? new(
            parameter, change.Years.First, Describe(cells, cell => cell.Before), Describe(cells, cell => cell.After), change.Date)
        : new(parameter, change.Years.First, Words(change.Baseline), Words(change.Reform), change.Date);

    private string Words(ParameterValue value) =>
        parameter.Type == ParameterType.RateSchedule && value is { IsList: false, IsNull: false }
        ? string.Join('\n', value.ToBands()
            .Select(band => Invariant($"{100 * band.Value:0.####}% from {Wording.Number(band.From, 0, prefix: symbol)}"))
            .DefaultIfEmpty("None"))
        : ParameterValues.Text(value);

    private bool HasMoved(Cell old, Cell now)
    {
        if (Differs(old) != Differs(now))
        {
            return true;
        }

        var (before, after) = (now.Before / old.Before, now.After / old.After);
        return Differs(now) && now.After != old.After
            && !(IsMoney(now) && (Math.Abs(
                (after / before) - 1) < IndexingNoise || (now.Before == old.Before && parameter.IsIndexable())));
    }

    // A schema has no units. Rates and shares are small numbers that are never indexed.
    private bool IsMoney(Cell cell) =>
        parameter.Type == ParameterType.Real
            && (parameter.IsIndexable() || Math.Max(Math.Abs(cell.Before), Math.Abs(cell.After)) > 10);

    private string Describe(Cell[] cells, Func<Cell, double> side)
    {
        var isMoney = cells.Any(IsMoney);
        return cells.Distinct().Count() == 1
            ? Value(side(cells[0]))
            : string.Join('\n', cells.Index()
                .Where(cell => Differs(cell.Item) || !cells.Any(Differs))
                .Select(cell => $"{choices[cell.Index]}: {Value(side(cell.Item))}"));

        string Value(double value) =>
            parameter.Type == ParameterType.Boolean ? (value != 0 ? "Yes" : "No")
            : Math.Abs(value) > Wording.Unlimited ? "None"
            : isMoney ? Wording.Number(value, Math.Abs(value) < 1000 && value % 1 != 0 ? 2 : 0, prefix: symbol)
            : parameter.Type == ParameterType.Whole ? Wording.Number(value, 0)
            : Invariant($"{100 * value:0.####}%");
    }

    /// <summary>A parameter's values on both sides from a year, in words.</summary>
    public sealed record Change(ParameterDefinition Parameter, int Year, string Baseline, string Reform, DateOnly? Date = null);

    private readonly record struct Cell(double Before, double After);
}
