namespace OgGen.Macro;

/// <summary>
/// What a model's adjustments have said of its first year. Fitted tax functions hold a table for each year from their own
/// <c>start_year</c> and a line for each age, so in a model with another they would be read wrongly without a word.
/// </summary>
/// <param name="ChosenYear">The <c>start_year</c> that an adjustment set, if one did.</param>
/// <param name="Fitted">The size of the fitted functions in force, if there are any.</param>
internal readonly record struct ModelDating(int? ChosenYear, (int Years, int? Periods)? Fitted)
{
    private static readonly string[] FittedMembers =
    [
        "tax_func_type", "age_specific", "start_year", "etr_params", "mtrx_params", "mtry_params", "mean_income_data",
        "frac_tax_payroll",
    ];

    /// <exception cref="InputException">The adjustment would leave fitted functions in a model that they do not suit.</exception>
    public ModelDating After(Adjustment adjustment, ParameterSet adjusted)
    {
        var json = adjustment.Json;
        var (year, periods) = ((int)Value(adjusted, "start_year").ToInt64(), (int)Value(adjusted, "S").ToInt64());

        // A whole calibration has the same members, and brings its own ages and years with them.
        var isFit = json.Find("S") is null && Array.TrueForAll(FittedMembers, name => json.Find(name) is not null);
        var fitted = isFit ? SizeOf(adjusted) : json.Find("etr_params") is null ? Fitted : null;
        if (fitted is { } size)
        {
            var (fittedYear, modelYear) = isFit ? (year, ChosenYear ?? year) : (ChosenYear ?? year, year);
            Check.That(
                fittedYear == modelYear,
                $"{PlaceOf("start_year")}The tax functions were fitted for {size.Years} years from {fittedYear}, but the model "
                + $"starts in {modelYear}. Fit them again from {modelYear}, or start the model in {fittedYear}.");
            Check.That(
                (size.Periods ?? periods) == periods,
                $"{PlaceOf(isFit ? "etr_params" : "S")}The tax functions were fitted for S = {size.Periods} ages, but the model "
                + $"has S = {periods}. Fit them again for this model, or set S before they are applied.");
        }

        return new(json.Find("start_year") is null ? ChosenYear : year, fitted);

        string PlaceOf(string name) => $"{json.Find(name)?.Place}" is { Length: > 0 } place ? $"{place}: " : "";
    }

    private static (int Years, int? Periods)? SizeOf(ParameterSet parameters) =>
        Value(parameters, "etr_params") is { Count: > 0 } tables
            ? (tables.Count, Value(parameters, "age_specific").ToBoolean() ? tables[0].Count : null)
            : null;

    private static ParameterValue Value(ParameterSet parameters, string name) => parameters.Entries(name)[0].Value;
}
