using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>The names of the coded inputs' values.</summary>
internal static class FederalCodes
{
    // By FIPS code, from 1. Some codes are not in use.
    private const string States =
        "Alabama,Alaska,,Arizona,Arkansas,California,,Colorado,Connecticut,Delaware,District of Columbia,Florida,Georgia,,Hawaii,"
        + "Idaho,Illinois,Indiana,Iowa,Kansas,Kentucky,Louisiana,Maine,Maryland,Massachusetts,Michigan,Minnesota,Mississippi,"
        + "Missouri,Montana,Nebraska,Nevada,New Hampshire,New Jersey,New Mexico,New York,North Carolina,North Dakota,Ohio,"
        + "Oklahoma,Oregon,Pennsylvania,,Rhode Island,South Carolina,South Dakota,Tennessee,Texas,Utah,Vermont,Virginia,,"
        + "Washington,West Virginia,Wisconsin,Wyoming";

    public static CodeNames[] All =>
    [
        CodeNames.From(Records.Columns.FilingStatus, 1, "Single", "Joint", "Separate", "Head of household", "Surviving spouse"),
        CodeNames.From(Records.Columns.EitcChildren, 0, "No children", "One child", "Two children", "Three or more"),
        CodeNames.From(Records.Columns.State, 1, States.Split(',')),
    ];
}
