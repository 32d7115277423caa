using OgGen.Data;
using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Charts;

/// <summary>What a reform changes, for a reader who does not know the parameters' names.</summary>
internal static class ChangeList
{
    // Indexing moves both sides alike, up to their rounding. A larger step in their ratio is a further change in the law.
    private const double IndexingNoise = 0.02;

    private static readonly string[] Statuses = ["Single", "Joint", "Separate", "Head of household", "Surviving spouse"];
    private static readonly string[] Children = ["No children", "One child", "Two children", "Three or more"];

    /// <summary>Each parameter in the first year in which the sides differ, and in each year when that changes.</summary>
    public static List<Change> Of(Policy baseline, Policy reformed, int firstYear, int lastYear)
    {
        var years = Enumerable.Range(firstYear, lastYear - firstYear + 1)
            .Select(year => (year, baseline.For(year), reformed.For(year)))
            .ToArray();
        List<Change> changes = [];
        foreach (var parameter in Law.Elements.GroupBy(element => element.Parameter))
        {
            (double Before, double After)[]? earlier = null;
            foreach (var (year, before, after) in years)
            {
                var cells = parameter.Select(element => (Before: before[element], After: after[element])).ToArray();
                if (earlier is null
                    ? cells.Any(Differs)
                    : earlier.Zip(cells, (old, cell) => HasMoved(old, cell, parameter.Key)).Contains(true))
                {
                    changes.Add(new(
                        parameter.Key,
                        year,
                        Describe(parameter.Key, cells, cell => cell.Before),
                        Describe(parameter.Key, cells, cell => cell.After)));
                }

                earlier = cells;
            }
        }

        return changes;
    }

    public static Table ToTable(List<Change> changes) => Wording.Table(
        null,
        ["Provision", "Year", "Baseline", "Reform"],
        changes.Select(string[] (change, i) =>
        [
            i > 0 && changes[i - 1].Parameter == change.Parameter ? "" : $"{change.Parameter.Title} ({change.Parameter.Name})",
            Invariant($"{change.Year}"),
            change.Baseline,
            change.Reform,
        ]));

    private static bool Differs((double Before, double After) cell) => Math.Abs(cell.After - cell.Before) > 1e-8;

    private static bool HasMoved(
        (double Before, double After) old, (double Before, double After) now, ParameterDefinition parameter)
    {
        if (Differs(old) != Differs(now))
        {
            return true;
        }

        var (before, after) = (now.Before / old.Before, now.After / old.After);
        return Differs(now) && now.After != old.After
            && !(IsDollars(parameter, now)
                && (Math.Abs((after / before) - 1) < IndexingNoise || (now.Before == old.Before && IsIndexable(parameter))));
    }

    private static bool IsIndexable(ParameterDefinition parameter) => parameter["indexable"]?.Kind == Json.JsonKind.True;

    // The schema has no units. Rates and shares are small numbers that are never indexed.
    private static bool IsDollars(ParameterDefinition parameter, (double Before, double After) cell) =>
        parameter.Type == ParameterType.Real
            && (IsIndexable(parameter) || Math.Max(Math.Abs(cell.Before), Math.Abs(cell.After)) > 10);

    private static string Describe(
        ParameterDefinition parameter, (double Before, double After)[] cells, Func<(double Before, double After), double> side)
    {
        var isDollars = cells.Any(cell => IsDollars(parameter, cell));
        var names = cells.Length == Statuses.Length ? Statuses : Children;
        return cells.Distinct().Count() == 1
            ? Value(side(cells[0]))
            : string.Join('\n', cells.Index()
                .Where(cell => Differs(cell.Item) || !cells.Any(Differs))
                .Select(cell => $"{names[cell.Index]}: {Value(side(cell.Item))}"));

        string Value(double value) =>
            parameter.Type == ParameterType.Boolean ? (value != 0 ? "Yes" : "No")
            : Math.Abs(value) > Wording.Unlimited ? "None"
            : isDollars ? Wording.Dollars(value)
            : parameter.Type == ParameterType.Whole ? Wording.Number(value, 0)
            : Invariant($"{100 * value:0.####}%");
    }

    /// <summary>A parameter's values on both sides from a year, in words.</summary>
    public sealed record Change(ParameterDefinition Parameter, int Year, string Baseline, string Reform);
}
