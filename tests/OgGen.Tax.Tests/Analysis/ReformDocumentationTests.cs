using System.Text.RegularExpressions;

namespace OgGen.Tax.Tests;

public sealed partial class ReformDocumentationTests
{
    [Fact]
    public void A_compound_reform_with_assumptions_matches()
    {
        var folder = Cases.Kept.File("analysis/inputs");
        var reform = Reform.Load(Path.Combine(folder, "base.json")).Then(Reform.Load(Path.Combine(folder, "cut.json")));
        var text = ReformDocumentation.Write(reform, Assumptions.Load(Path.Combine(folder, "growth.json")));
        Assert.Equal(File.ReadAllText(Cases.Kept.File("analysis/documentation.txt")), Descriptions().Replace(text, ""));
        Assert.All(
            Descriptions().Matches(text).SelectMany(match => match.Value.Split('\n')),
            line => Assert.InRange(line.Length, 0, 78));
    }

    [Fact]
    public void Empty_revisions_say_so() => Assert.Equal(
        """
        REFORM DOCUMENTATION
        Baseline Growth-Difference Assumption Values by Year:
        none: no baseline GrowDiff assumptions specified
        Response Growth-Difference Assumption Values by Year:
        none: no response GrowDiff assumptions specified
        Policy Reform Parameter Values by Year:
        none: using current-law policy parameters

        """,
        ReformDocumentation.Write(Reform.None));

    [Fact]
    public void Switches_and_whole_numbers_are_written_as_in_Python() => Assert.EndsWith(
        "2026:\n CG_nodiff : True\n  baseline_value: False\n EITC_MinEligAge : 21\n  baseline_value: 25\n",
        Descriptions().Replace(
            ReformDocumentation.Write(Reform.Parse("""{"EITC_MinEligAge": {"2026": 21}, "CG_nodiff": {"2026": true}}""")), ""));

    [Theory]
    [InlineData(0, "0.0")]
    [InlineData(-1000, "-1000.0")]
    [InlineData(0.0001, "0.0001")]
    [InlineData(0.000015, "1.5e-05")]
    [InlineData(1e15, "1000000000000000.0")]
    [InlineData(1234567890123456.5, "1234567890123456.5")]
    [InlineData(1e16, "1e+16")]
    [InlineData(-12345678901234568, "-1.2345678901234568e+16")]
    [InlineData(9e99, "9e+99")]
    public void Reals_are_written_as_in_Python(double value, string text) => Assert.Equal(text, PythonText.Real(value));

    [GeneratedRegex(@"^  name: (.|\n)*?(?=^  baseline_value)", RegexOptions.Multiline)]
    private static partial Regex Descriptions();
}
