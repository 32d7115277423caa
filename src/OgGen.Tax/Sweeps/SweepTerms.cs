using System.Globalization;
using OgGen.Json;

namespace OgGen.Tax;

/// <summary>All that a reform's score depends on besides the reform. The data are known by their fingerprint.</summary>
internal sealed record SweepTerms(
    YearSpan Years, string Data, Reform Baseline, ReformOptions Applying, bool Exact, Elasticities Elasticities)
{
    public Policy BaselinePolicy =>
        field ??= Baseline == Reform.None ? Policy.Default : Policy.Default.Adjust(Baseline, Applying);

    public static SweepTerms From(JsonItem json) => new(
        YearSpan.Parse(json["years"]?.Text ?? ""),
        json["data"]?.Text ?? "",
        Reform.FromParts(json["baseline"]?.Items ?? []),
        new() { LegacyCpiOffset = json["legacy_cpi_offset"]?.Kind == JsonKind.True },
        json["exact"]?.Kind == JsonKind.True,
        json["elasticities"] is { } given ? Elasticities.From(given) with { MarginalRateCap = json["rate_cap"]?.Number } : new());

    public Policy Apply(Reform reform) => BaselinePolicy.Adjust(reform, Applying);

    public ScoreOptions ForScoring(RunOptions? run) =>
        new() { FirstYear = Years.First, LastYear = Years.Last, Exact = Exact, Behavior = new(Elasticities), Run = run };

    public string ToJson() => JsonText.Map(
    [
        ("years", JsonText.Quote(Years.ToString())),
        ("data", JsonText.Quote(Data)),
        ("baseline", Baseline.PartsToJson()),
        ("legacy_cpi_offset", Applying.LegacyCpiOffset ? "true" : "false"),
        ("exact", Exact ? "true" : "false"),
        ("elasticities", JsonText.Map(
        [
            ("esf", Number(Elasticities.EarningsShift)),
            ("sub", Number(Elasticities.Substitution)),
            ("inc", Number(Elasticities.Income)),
            ("cg", Number(Elasticities.CapitalGains)),
        ])),
        .. Elasticities.MarginalRateCap is { } cap ? [("rate_cap", Number(cap))] : Array.Empty<(string, string)>(),
    ]);

    private static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);
}
