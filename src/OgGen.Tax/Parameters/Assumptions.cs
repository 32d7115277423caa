using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>
/// An immutable assumption file: consumption, and differences in growth for the baseline and in response to the reform.
/// </summary>
public sealed record Assumptions
{
    private const string ConsumptionKey = "consumption";
    private const string BaselineKey = "growdiff_baseline";
    private const string ResponseKey = "growdiff_response";

    private static readonly string[] Keys = [ConsumptionKey, BaselineKey, ResponseKey, "behavior", "growmodel"];

    /// <summary>The default consumption and no differences in growth.</summary>
    public static Assumptions None { get; } = new();

    /// <summary>The assumptions about consumption.</summary>
    public Consumption Consumption { get => field ?? Consumption.Default; init; }

    /// <summary>What is added to the growth factors on both sides.</summary>
    public GrowthDifference BaselineDifference { get => field ?? GrowthDifference.Default; init; }

    /// <summary>What is further added under the reform.</summary>
    public GrowthDifference ResponseDifference { get => field ?? GrowthDifference.Default; init; }

    /// <summary>Whether growth differs between the baseline and the reform.</summary>
    public bool HasGrowthResponse => this != None && !ResponseDifference.IsZero;

    /// <summary>The JSON that they were read from, if any, which may have further members such as <c>behavior</c>.</summary>
    public JsonItem? Json { get; private init; }

    /// <summary>What is suspect in the file.</summary>
    public IReadOnlyList<ParameterFault> Warnings { get; private init; } = [];

    /// <summary>Reads a path or an http(s) address.</summary>
    /// <param name="location">The file.</param>
    /// <param name="lastYear">The last budget year.</param>
    /// <param name="options">Limits on the reading.</param>
    /// <exception cref="InputException">It cannot be read or is refused.</exception>
    public static Assumptions Load(string location, int lastYear = Years.DefaultLast, LoadOptions? options = null) =>
        Read(Adjustment.Load(location, options), lastYear);

    /// <summary>Reads JSON text.</summary>
    /// <exception cref="InputException">It is not JSON or is refused.</exception>
    public static Assumptions Parse(string json, int lastYear = Years.DefaultLast) => Read(Adjustment.Parse(json), lastYear);

    /// <summary>Assumptions from JSON that has been read already.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static Assumptions From(JsonItem json, int lastYear = Years.DefaultLast) => Read(new(json), lastYear);

    /// <summary>The factors of the baseline: these plus the baseline's difference.</summary>
    public GrowthFactors BaselineFactors(GrowthFactors factors) => this == None ? factors : factors.Add(BaselineDifference);

    /// <summary>The factors under the reform: those of the baseline plus the response.</summary>
    public GrowthFactors ReformFactors(GrowthFactors factors) =>
        this == None ? factors : BaselineFactors(factors).Add(ResponseDifference);

    private static Assumptions Read(Adjustment file, int lastYear)
    {
        var json = file.Json;
        var isBare = json.Kind != JsonKind.Map
            || (json.Members.Count > 0 && !json.Members.Any(member => Keys.Contains(member.Name)));
        if (isBare && !json.Members.Any(member => Consumption.Schema.Find(member.Name) is not null))
        {
            var hint = json.Members.Count > 0 ? NearestName.Suggest(json.Members[0].Name, Keys) : "";
            throw new ParameterException(
                [
                    new(
                        null,
                        json.Place,
                        $"Assumptions must be an object with the members {ConsumptionKey}, "
                        + $"{BaselineKey} or {ResponseKey}.{hint}"),
                ]);
        }

        var (faults, warnings) = (new List<ParameterFault>(), new List<ParameterFault>(file.Warnings));
        warnings.AddRange(
            from member in isBare ? [] : json.Members
            where !Keys.Contains(member.Name)
            select new ParameterFault(
                member.Name,
                member.Place,
                $"This is no member of an assumption file, and is ignored.{NearestName.Suggest(member.Name, Keys)}"));
        var assumptions = new Assumptions
        {
            Consumption = new(Apply(Consumption.Schema, isBare ? json : json[ConsumptionKey])),
            BaselineDifference = new(Apply(GrowthDifference.Schema, json[BaselineKey])),
            ResponseDifference = new(Apply(GrowthDifference.Schema, json[ResponseKey])),
            Json = json,
            Warnings = warnings,
        };
        return faults.Count == 0 ? assumptions : throw new ParameterException(faults);

        // A refusal waits until all three members have had their say.
        ParameterSet Apply(ParameterSchema schema, JsonItem? member)
        {
            var set = ParameterSet.CreateUnchecked(Years.Through(schema, lastYear));
            try
            {
                set = Reform.OfMember(member).ApplyToAssumptions(set);
                warnings.AddRange(set.Warnings);
            }
            catch (ParameterException refusal)
            {
                faults.AddRange(refusal.Faults);
            }

            return set;
        }
    }
}
