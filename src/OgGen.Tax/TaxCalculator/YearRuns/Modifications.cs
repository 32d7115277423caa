using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>What checking one revision of some <see cref="Modifications"/> found. Each text is empty if all is well.</summary>
/// <param name="Warnings">What is suspect, a line for each.</param>
/// <param name="Errors">Why it is refused.</param>
public sealed record RevisionCheck(string Warnings, string Errors);

/// <summary>
/// A request to a web service: revisions under the keys <c>policy</c>, <c>consumption</c>, <c>behavior</c>,
/// <c>growdiff_baseline</c>, <c>growdiff_response</c> and <c>growmodel</c>. One that is absent is empty.
/// </summary>
public sealed class Modifications
{
    private static readonly string[] Keys =
        ["policy", "consumption", "behavior", "growdiff_baseline", "growdiff_response", "growmodel"];

    private readonly JsonItem request;
    private readonly ReformOptions? options;

    /// <summary>Takes a request. Its revisions are checked when they are used, or by <see cref="Check"/>.</summary>
    /// <exception cref="InputException">It is not an object, or has another key.</exception>
    public Modifications(JsonItem request, ReformOptions? options = null)
    {
        (this.request, this.options) = (request, options);
        var unknown = request.Members.FirstOrDefault(member => !Keys.Contains(member.Name));
        if (request.Kind != JsonKind.Map || unknown is not null)
        {
            throw new InputException(
                $"{unknown?.Place ?? request.Place}: A request must be an object whose keys are among {string.Join(", ", Keys)}."
                + NearestName.Suggest(unknown?.Name ?? "", Keys));
        }
    }

    internal Assumptions Assumptions => field ??= new()
    {
        Consumption = Consumption(),
        BaselineDifference = Difference("growdiff_baseline"),
        ResponseDifference = Difference("growdiff_response"),
    };

    internal Behavior Behavior =>
        field ??= request["behavior"] is { } revision ? Behavior.FromRevision(revision) : new(new Elasticities());

    internal uint Seed => FuzzingSeed.Of(Keys.Select(key => request[key]));

    /// <summary>Reads a request from JSON text.</summary>
    /// <exception cref="InputException">It is not JSON, is not an object, or has another key.</exception>
    public static Modifications Parse(string json, ReformOptions? options = null) => new(JsonFile.Parse(json).Root, options);

    /// <summary>
    /// Checks each revision but <c>growmodel</c>, without running. Only policy has warnings, and not for the CPS.
    /// </summary>
    public IReadOnlyDictionary<string, RevisionCheck> Check(DataKind data)
    {
        var growth = GrowthFactors.Default;
        IEnumerable<ParameterFault> warnings = [];
        return new OrderedDictionary<string, RevisionCheck>
        {
            ["consumption"] = Checked(() => Consumption()),
            ["behavior"] = Checked(() => _ = Behavior),
            ["growdiff_baseline"] = Checked(() => growth = growth.Add(Difference("growdiff_baseline"))),
            ["growdiff_response"] = Checked(() => growth = growth.Add(Difference("growdiff_response"))),
            ["policy"] = Checked(() => warnings = Reformed(growth).Warnings) with
            {
                Warnings = data == DataKind.Cps ? "" : string.Join('\n', warnings),
            },
        };
    }

    internal (Policy Baseline, Policy Reform) Policies() =>
        (
            Policy.Create(Assumptions.BaselineFactors(GrowthFactors.Default)),
            Reformed(Assumptions.ReformFactors(GrowthFactors.Default)));

    private static RevisionCheck Checked(Action read)
    {
        try
        {
            read();
            return new("", "");
        }
        catch (InputException refusal)
        {
            return new("", refusal.Message);
        }
    }

    private Policy Reformed(GrowthFactors growth) => Policy.Create(growth).Adjust(Reform.OfMember(request["policy"]), options);

    private Consumption Consumption() => Tax.Consumption.Default.Adjust(Reform.OfMember(request["consumption"]));

    private GrowthDifference Difference(string key) => GrowthDifference.Default.Adjust(Reform.OfMember(request[key]));
}
