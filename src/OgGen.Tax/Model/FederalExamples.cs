using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>What the site of the US model starts from.</summary>
internal static class FederalExamples
{
    /// <summary>A couple with one earner and two children.</summary>
    public const string Household = """
        {"MARS": 2, "e00200p": 60000, "e00200s": 0, "age_head": 40, "age_spouse": 40, "XTOT": 4, "n24": 2, "EIC": 2, "nu18": 2}
        """;

    public static ExampleReform[] Reforms =>
    [
        new("Raise the top rate to 39.6%", """{"II_rt7": {"2026": 0.396}}"""),
        new(
            "A $3,000 child credit that reaches the lowest earners",
            """{"CTC_c": {"2026": 3000}, "ACTC_c": {"2026": 3000}, "ACTC_Income_thd": {"2026": 0}}"""),
        new("Social Security tax on pay above $400,000", """{"SS_Earnings_thd": {"2026": 400000}}"""),
    ];
}
