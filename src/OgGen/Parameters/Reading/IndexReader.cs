using System.Globalization;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Reads index series, and the rules by which parameters follow them and are rounded.</summary>
/// <param name="owner">The name under which faults are filed.</param>
/// <param name="faults">Where they go.</param>
internal sealed class IndexReader(string owner, FaultList faults)
{
    public const string CannotFollow = "Only a single float or a schedule, with values by year, can follow an index.";

    private const int LongestLag = 100;

    /// <summary>The <c>indices</c> of a document's <c>schema</c> member.</summary>
    public static Dictionary<string, IndexSeries> ReadAll(JsonItem? indices, FaultList faults) =>
        indices is not null && faults.ExpectObject(null, indices, "\"indices\"")
            ? indices.Members.ToDictionary(
                member => member.Name, member => new IndexReader(member.Name, faults).ReadSeries(member.Value))
            : [];

    /// <summary>Rates of growth by year, in order.</summary>
    public List<(int Year, double Number)> ReadGrowth(JsonItem? byYear) =>
        ReadYears(byYear, -1, "A year's growth must be a number above -1, such as 0.02 for 2%");

    /// <param name="item">An object.</param>
    /// <param name="series">The names of the indices.</param>
    /// <param name="axis">The label to extend.</param>
    /// <param name="inherited">
    /// In an adjustment, the rule from which missing members come. There it may also have a rounding.
    /// </param>
    public IndexRule? ReadRule(JsonItem item, IEnumerable<string> series, ParameterLabel? axis, IndexRule? inherited = null)
    {
        var before = faults.Errors.Count;
        string[] keys = ["series", "base_year", "lag"];
        faults.ExpectObject(owner, item, "\"indexed\"", inherited is null ? keys : [.. keys, "rounding"]);
        var name = faults.Optional(owner, item, "series", ParameterType.Text).Reference as string ?? inherited?.Series;
        var lag = faults.Optional(owner, item, "lag", ParameterType.Whole);
        var baseYear = faults.Optional(owner, item, "base_year", ParameterType.Whole);
        var rounding = inherited is not null && item["rounding"] is { } written ? ReadRounding(written, isAllowed: true) : null;
        if (axis?.IsYearly != true)
        {
            Refuse(item.Place, "To follow an index, the label to extend must be a range of years.");
        }
        else if (!baseYear.IsNull && (baseYear.Number < axis.Points!.First.Number || baseYear.Number > ParameterLabel.LastYear))
        {
            Refuse(item["base_year"]!.Place,
                $"The base year must be from {axis.Points.First} on, so that the parameter has an amount "
                + $"for it, not {baseYear}. If the law's is earlier, start the range of {axis} there.");
        }

        if (lag.Number is < 0 or > LongestLag)
        {
            Refuse(item["lag"]!.Place, $"\"lag\" must be from 0 to {Quoting.Number(LongestLag)} years, not {lag}.");
        }

        if (name is null && faults.Errors.Count == before && (inherited is null || !lag.IsNull))
        {
            Refuse(item.Place, $"\"series\" is missing. {Known(series)}");
        }
        else if (name is not null && !series.Contains(name))
        {
            var hint = NearestName.Suggest(name, series) is { Length: > 0 } nearest ? nearest : " " + Known(series);
            Refuse((item["series"] ?? item).Place, $"There is no index named {Quoting.Quote(name)}.{hint}");
        }

        var years = lag.IsNull ? inherited?.Lag ?? 0 : (int)lag.Number;
        return faults.Errors.Count > before ? null : new(name, years, baseYear.IsNull ? null : (int)baseYear.Number, rounding);
    }

    public Rounding? ReadRounding(JsonItem item, bool isAllowed)
    {
        if (!faults.ExpectObject(owner, item, "\"rounding\"", ["step", "direction", "of"]))
        {
            return null;
        }

        var step = faults.Optional(owner, item, "step", ParameterType.Real).Number;
        var direction = faults.OneOf(FaultKind.Malformed, owner, item["direction"], "a direction", "nearest", "down", "up");
        var ofIncrease = faults.OneOf(FaultKind.Malformed, owner, item["of"], "what can be rounded", "amount", "increase") == 1;
        if (step <= 0 || !isAllowed)
        {
            faults.Add(
                FaultKind.Malformed,
                owner,
                item.Place,
                "\"rounding\" needs a \"step\" above zero, and a parameter that is a single float or a schedule.");
            return null;
        }

        return new(step, (RoundingDirection)Math.Max(direction, 0), ofIncrease);
    }

    public static string Known(IEnumerable<string> series) =>
        series.Any()
            ? $"The indices are {Quoting.OneLine(string.Join(", ", series), 200)}."
            : "The schema declares none under \"indices\".";

    private IndexSeries ReadSeries(JsonItem item)
    {
        var before = faults.Errors.Count;
        faults.ExpectObject(owner, item, "an index", ["title", "description", "levels", "growth"]);
        faults.Optional(owner, item, "title", ParameterType.Text);
        faults.Optional(owner, item, "description", ParameterType.Text);
        var (levels, growth) = (ReadYears(item["levels"], 0, "A level must be a number above 0"), ReadGrowth(item["growth"]));
        if (faults.Errors.Count == before && FindProblem(levels, growth) is { } problem)
        {
            Refuse(item.Place, problem);
        }

        return new(
            [
                .. levels.Skip(1).Select((level, i) => (level.Year, level.Number / levels[i].Number)),
                .. growth.Select(rate => (rate.Year, 1 + rate.Number)),
            ],
            growth.Count == 0 ? levels.LastOrDefault().Year : null);
    }

    private static string? FindProblem(List<(int Year, double Number)> levels, List<(int Year, double Number)> growth) =>
        levels.Count + growth.Count == 0 ? "An index needs \"levels\" or \"growth\", such as {\"2026\": 0.02}."
        : levels.Where((level, i) => level.Year != levels[0].Year + i).Any()
            ? "\"levels\" must be for years that follow each other."
        : levels.Count > 0 && growth.Count > 0 && growth[0].Year != levels[0].Year + levels.Count
            ? $"\"growth\" must start in {Quoting.Number(levels[0].Year + levels.Count)}, the year after the last level."
        : null;

    private List<(int Year, double Number)> ReadYears(JsonItem? byYear, double floor, string rule)
    {
        var read = new List<(int Year, double Number)>();
        var isObject = byYear is not null && faults.ExpectObject(owner, byYear, "an index's figures by year");
        foreach (var member in isObject ? byYear!.Members : [])
        {
            var number = Scalars.As(ParameterType.Real, Scalars.Raw(member.Value));
            if (!int.TryParse(member.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var year)
                || year > ParameterLabel.LastYear)
            {
                Refuse(member.Place, $"An index has a figure for each year, and {Quoting.Quote(member.Name)} is not a year.");
            }
            else if (number.IsNull || number.Number <= floor)
            {
                Refuse(member.Value.Place, $"{rule}, not {member.Value}.");
            }
            else
            {
                read.Add((year, number.Number));
            }
        }

        return [.. read.OrderBy(figure => figure.Year)];
    }

    private void Refuse(JsonPlace place, string message) => faults.Add(FaultKind.BadIndexing, owner, place, message);
}
