using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Reads the value of a schedule: a list is all its bands, and an object changes the bands that it names.</summary>
internal sealed class BandReader(string parameter, ParameterType type, string labels, FaultList faults)
{
    public const string TooMany = "A schedule is limited to 1,000 bands.";

    private readonly string valueKey = Band.ValueKey(type);

    /// <summary>Whether a list holds value objects, not bands.</summary>
    public static bool HoldsValueObjects(JsonItem list) => list.Items.Count == 0 || list.Items[0]["value"] is not null;

    /// <returns>Null after a fault.</returns>
    public ParameterValue Read(JsonItem item, bool allowsEdits)
    {
        var before = faults.Errors.Count;
        object? content = item switch
        {
            _ when item.Items.Count + item.Members.Count > Band.MostInSchedule => Refuse(item.Place, TooMany),
            { Kind: JsonKind.List } => ReadBands(item),
            { Kind: JsonKind.Map } when allowsEdits => item.Members.Select(ReadEdit).ToArray(),
            _ => Refuse(
                item.Place,
                $"The value must be a list of bands, such as [{{\"name\": \"first\", \"from\": 0, \"{valueKey}\": 0}}], "
                + (allowsEdits ? $"or changes to bands, such as {{\"first\": {{\"{valueKey}\": 0}}}}, " : "") + $"not {item}."),
        };
        return faults.Errors.Count == before ? new(type, 0, content) : default;
    }

    private Band[] ReadBands(JsonItem list)
    {
        var (bands, before) = (new List<Band>(), faults.Errors.Count);
        foreach (var item in list.Items.Where(
            item => faults.ExpectObject(parameter, item, "a band", ["name", Band.ThresholdKey, valueKey])))
        {
            var name = faults.Optional(parameter, item, "name", ParameterType.Text).Reference as string
                ?? "band" + Quoting.Number(bands.Count + 1);
            CheckName(name, (item["name"] ?? item).Place);
            if (bands.Exists(band => band.Name == name))
            {
                Refuse((item["name"] ?? item).Place, $"Two bands are named {Quoting.Quote(name)}. Rename one.");
            }

            bands.Add(new(name, Required(item, Band.ThresholdKey), Required(item, valueKey)));
        }

        if (faults.Errors.Count == before && Band.FindDisorder(bands) is var (position, message))
        {
            Refuse(list.Items[position][Band.ThresholdKey]!.Place, message);
        }

        return [.. bands];
    }

    private BandEdit ReadEdit(JsonMember member)
    {
        var item = member.Value;
        CheckName(member.Name, member.Place);
        if (item.Kind == JsonKind.Null)
        {
            return new(member.Name, null, null);
        }

        if (item.Members.Count == 0)
        {
            Refuse(item.Place, $"Give the band {Quoting.Quote(member.Name)} an object with \"from\" or \"{valueKey}\", "
                + $"or null to remove it, not {item}.");
        }
        else
        {
            faults.ExpectObject(parameter, item, "a band", [Band.ThresholdKey, valueKey]);
        }

        return new(member.Name, Number(item, Band.ThresholdKey), Number(item, valueKey));
    }

    // A name stands between dots in "bands.higher.rate", and must not pass for a year.
    private void CheckName(string name, JsonPlace place)
    {
        if (name.Length == 0 || !char.IsLetter(name[0]) || !name.All(c => char.IsLetterOrDigit(c) || c == '_'))
        {
            Refuse(place, $"A band's name must be a letter followed by letters, digits or _, not {Quoting.Quote(name)}.");
        }
    }

    private Figure Required(JsonItem band, string key)
    {
        faults.Require(parameter, band, key, "this band");
        return Figure.Stated(Number(band, key) ?? 0);
    }

    private double? Number(JsonItem band, string key) =>
        faults.Optional(parameter, band, key, ParameterType.Real) is { IsNull: false } number ? number.Number : null;

    private object? Refuse(JsonPlace place, string message)
    {
        faults.Add(FaultKind.BadSchedule, parameter, place, message, labels);
        return null;
    }
}
