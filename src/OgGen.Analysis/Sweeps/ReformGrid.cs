using System.Globalization;
using OgGen.Data;
using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>
/// Every combination of some parameters' values, with the last axis changing fastest. A reform is made when it is asked for.
/// </summary>
internal sealed class ReformGrid : IReformSource
{
    private const int MostReforms = 1_000_000;
    private const string Example = """such as {"NAME": {"2026": [0.37, 0.39]}}""";

    private static readonly string[] RangeKeys = ["from", "to", "step"];

    private readonly Axis[] axes;
    private readonly JsonPlace place;

    /// <exception cref="InputException">It is not a reform with a list or a range in place of each value.</exception>
    public ReformGrid(JsonItem grid)
    {
        place = grid.Place;
        List<Axis> read = [];
        Count = 1;
        foreach (var parameter in MembersOf(grid, "The grid must name at least one parameter"))
        {
            foreach (var year in MembersOf(parameter.Value, "A parameter of the grid must name at least one year"))
            {
                read.Add(new Axis(parameter.Name, year.Name, year.Value.Place, ValuesOf(year.Value)));
                Count = (long)Count * read[^1].Values.Length is <= MostReforms and var count ? (int)count : throw TooLarge(place);
            }
        }

        axes = [.. read];
    }

    public int Count { get; }

    public IReadOnlyList<Adjustment> this[int position] =>
    [
        Adjustment.Parse(JsonText.Map(
            from axis in axes.Index()
            group (axis.Item.Year, ValueAt(axis.Index, position)) by axis.Item.Parameter into years
            select (years.Key, JsonText.Map(years)))),
    ];

    public ParameterFault Locate(ParameterFault fault, int position) =>
        fault with { Place = Array.Find(axes, axis => axis.Names(fault.Parameter))?.Place ?? place };

    public IEnumerable<TableColumn> Describe(int rowsPerReform) => axes.Select((axis, i) =>
    {
        var name = $"{axis.Parameter}_{axis.Year}";
        var cells = Enumerable.Range(0, Count * rowsPerReform).Select(row => ValueAt(i, row / rowsPerReform));
        return axis.Values.All(value => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            ? new TableColumn(name, cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            : new TableColumn(name, [.. cells]);
    });

    private static IReadOnlyList<JsonMember> MembersOf(JsonItem item, string rule) =>
        item.Members.Count > 0 ? item.Members : throw new InputException($"{item.Place}: {rule}, {Example}.");

    private static string[] ValuesOf(JsonItem axis) =>
        axis.Kind == JsonKind.Map ? Range(axis)
        : axis.Items.Count > 0 ? [.. axis.Items.Select(item => item.ToJson())]
        : throw new InputException(
            $"{axis.Place}: Give the values to try as a list, such as [0.37, 0.39], "
            + """or as {"from": 0.37, "to": 0.45, "step": 0.01}.""");

    // In decimal, so that the values are those that a person would write: 0.3, not 0.30000000000000004.
    private static string[] Range(JsonItem range)
    {
        SweepReader.RequireKeys(range, RangeKeys);
        var (from, to, step) = (Bound("from"), Bound("to"), Bound("step"));
        if (step == 0 || Math.Sign(to - from) == -Math.Sign(step))
        {
            throw new InputException(
                FormattableString.Invariant($"{range.Place}: Steps of {step} never lead from {from} to {to}. ")
                + FormattableString.Invariant($"Give a step {(to < from ? "below" : "above")} zero."));
        }

        return Math.Abs(to - from) / MostReforms >= Math.Abs(step)
            ? throw TooLarge(range.Place)
            :
            [
                .. Enumerable.Range(0, (int)((to - from) / step) + 1)
                    .Select(i => (from + (i * step)).ToString(CultureInfo.InvariantCulture)),
            ];

        decimal Bound(string key) => range[key] is { Kind: JsonKind.Number, Number: > -1e15 and < 1e15 } bound
            ? decimal.Parse(bound.ToJson(), NumberStyles.Float, CultureInfo.InvariantCulture)
            : throw new InputException(
                $"{(range[key] ?? range).Place}: A range needs \"{key}\": a number below 1e15, without quotes.");
    }

    private static InputException TooLarge(JsonPlace place) =>
        new($"{place}: The grid has more than a million reforms. Take larger steps, or split it into several sweeps.");

    private string ValueAt(int axis, int position)
    {
        for (var later = axes.Length - 1; later > axis; later--)
        {
            position /= axes[later].Values.Length;
        }

        return axes[axis].Values[position % axes[axis].Values.Length];
    }

    /// <summary>The values, as JSON, that one parameter takes in one year.</summary>
    private sealed record Axis(string Parameter, string Year, JsonPlace Place, string[] Values)
    {
        // A fault in "bands.higher.rate" is filed under "bands".
        public bool Names(string? name) => Parameter == name || Parameter.StartsWith(name + ".", StringComparison.Ordinal);
    }
}
