using OgGen.Json;

namespace OgGen.Schemas;

/// <summary>Where a number comes from, which decides what later periods grow from.</summary>
internal enum Standing : byte
{
    /// <summary>Copied or grown from the period before.</summary>
    Carried,

    /// <summary>Given by the document or an adjustment. Later periods grow from it.</summary>
    Stated,

    /// <summary>A default after the base year. It holds for its period, but later ones still grow from the base.</summary>
    Published,
}

/// <summary>One number of the law, with the amount before rounding from which the next period grows.</summary>
internal readonly record struct Figure(double Value, double Unrounded, Standing Standing)
{
    public static Figure Stated(double value) => new(value, value, Standing.Stated);

    public Figure Carried => this with { Standing = Standing.Carried };

    /// <summary>What it comes to, given what the period before has grown to.</summary>
    public Figure Following(Figure grown) => Standing switch
    {
        Standing.Stated => this,
        Standing.Published => this with { Unrounded = grown.Unrounded },
        _ => grown,
    };
}

/// <summary>A band of a schedule: its threshold, and its rate or amount.</summary>
internal sealed record Band(string Name, Figure From, Figure Value)
{
    public const int MostInSchedule = 1000;
    public const string ThresholdKey = "from";

    public static string ValueKey(ParameterType type) => type == ParameterType.RateSchedule ? "rate" : "amount";

    /// <summary>What is wrong with the first band that does not start above the one before, or null.</summary>
    public static (int Position, string Message)? FindDisorder(IReadOnlyList<Band> bands)
    {
        for (var i = 1; i < bands.Count; i++)
        {
            if (bands[i].From.Value <= bands[i - 1].From.Value)
            {
                return (i, $"Thresholds must rise, but {bands[i].Start} and {bands[i - 1].Start} before it.");
            }
        }

        return null;
    }

    public string Describe() => $"{Name} {(ParameterValue)Value.Value} from {(ParameterValue)From.Value}";

    public string ToJson(ParameterType type) =>
        JsonText.Map([("name", JsonText.Quote(Name)), .. new BandEdit(Name, From.Value, Value.Value).Members(type)]);

    private string Start => $"the band \"{Name}\" starts at {(ParameterValue)From.Value}";
}

/// <summary>What an adjustment does to one band. With neither number it removes the band.</summary>
internal sealed record BandEdit(string Name, double? From, double? Value)
{
    public bool Removes => From is null && Value is null;

    public string ToJson(ParameterType type) => Removes ? "null" : JsonText.Map(Members(type));

    public IEnumerable<(string Name, string Json)> Members(ParameterType type) =>
        from member in new[] { (Key: Band.ThresholdKey, Number: From), (Key: Band.ValueKey(type), Number: Value) }
        where member.Number is not null
        select (member.Key, ((ParameterValue)member.Number!.Value).ToJson());
}
