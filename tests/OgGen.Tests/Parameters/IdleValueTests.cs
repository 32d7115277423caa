namespace OgGen.Tests.Parameters;

public class IdleValueTests
{
    private static readonly ParameterSet Rates = ParameterSet.Create(ParameterSchema.Parse("""
        {
          "schema": {
            "labels": { "year": { "type": "int", "validators": { "range": { "min": 2025, "max": 2030 } } } },
            "operators": { "label_to_extend": "year" }
          },
          "rate": {
            "title": "Rate", "description": "", "type": "float",
            "value": [{ "year": 2025, "value": 0.3 }, { "year": 2028, "value": 0.4 }]
          }
        }
        """));

    [Theory]
    [InlineData("""{"rate": [{"year": 2029, "value": null}]}""", "(text):1:35: rate: This null leaves the value as it was.")]
    [InlineData("""{"rate": [{"year": 2026, "value": 0.1}, {"year": 2028, "value": null}]}""", null)]
    [InlineData("""{"rate": [{"year": 2028, "value": null}]}""", null)]
    [InlineData("""{"rate": []}""", "(text):1:10: rate: An empty list changes nothing.")]
    public void What_changes_nothing_draws_a_warning(string adjustment, string? warning) =>
        Assert.Equal(
            warning is null ? [] : [$"{warning} Give a value, or remove it."],
            Rates.Adjust(Adjustment.Parse(adjustment)).Warnings.Select(fault => fault.ToString()));
}
