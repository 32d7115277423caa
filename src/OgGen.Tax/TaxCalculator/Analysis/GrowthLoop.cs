using OgGen.Json;
using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>A macroeconomic model: what one year's results add to the next year's growth under the reform.</summary>
/// <param name="results">Both sides of the year just calculated.</param>
/// <returns>Amounts by factor, such as <c>AWAGE</c>. Each stays in force until the model replaces it.</returns>
public delegate IEnumerable<KeyValuePair<string, double>> GrowthModel(Comparison results);

/// <summary>Lets a reform's results change its growth, year after year, through a model that the caller supplies.</summary>
/// <param name="Data">The units.</param>
/// <param name="Reform">The reform of current law.</param>
public sealed record GrowthLoop(TaxData Data, Reform Reform)
{
    private static readonly YearlyParameter[] Switch = [new("active", 0, 0, 1)];

    /// <summary>
    /// The changes to current law that make the baseline. As in <c>tc</c>, the reform does not apply on top of them.
    /// </summary>
    public Reform Baseline { get; init; } = Reform.None;

    /// <summary>Consumption and the differences in growth. The model's feedback is added after those.</summary>
    public Assumptions Assumptions { get; init; } = Assumptions.None;

    /// <summary>How people respond to the reform. By default they do not.</summary>
    public Behavior? Behavior { get; init; }

    /// <summary>How both reforms are applied.</summary>
    public ReformOptions? ReformOptions { get; init; }

    /// <summary>How to calculate. The consumption is that of <see cref="Assumptions"/>.</summary>
    public CalculatorOptions Options { get; init; } = new();

    /// <summary>Whether the <c>growmodel</c> member of an assumption file sets <c>_active</c> in some year.</summary>
    /// <exception cref="InputException">The member has another name or a wrong value.</exception>
    public static bool IsRequested(JsonItem growModel) =>
        YearlyValues.Entries(growModel, Switch)
            .Select(entry => YearlyValues.For(growModel, entry.Year, Switch)["active"])
            .Sum() > 0;

    /// <summary>Both sides in a year, after the model has seen every earlier one that has both law and data.</summary>
    /// <param name="year">The year whose results are wanted.</param>
    /// <param name="model">The model. Without one there is no feedback, and the results are those of a plain run.</param>
    /// <param name="progress">Is told each year as it starts.</param>
    public Comparison Run(int year, GrowthModel? model = null, IProgress<int>? progress = null)
    {
        if (year < Data.FirstTaxYear)
        {
            throw new InputException(Invariant(
                $"The first year for {Data.Name} is {Data.FirstTaxYear}. Choose that or a later one, not {year}."));
        }

        var feedback = GrowthDifference.Default;
        for (var earlier = Data.FirstTaxYear; earlier < year; earlier++)
        {
            Options.Run?.CancellationToken.ThrowIfCancellationRequested();
            progress?.Report(earlier);
            foreach (var (factor, amount) in model?.Invoke(Analyze(earlier, feedback)) ?? [])
            {
                feedback = feedback.With(factor, earlier + 1, amount);
            }
        }

        progress?.Report(year);
        return Analyze(year, feedback);
    }

    /// <summary>One turn of the loop: both sides set up afresh, the reform's with some feedback in its growth.</summary>
    public Comparison Analyze(int year, GrowthDifference feedback)
    {
        var options = Options with { Consumption = Assumptions.Consumption };
        var sides = new Comparison(
            Side(Baseline, Assumptions.BaselineFactors), Side(Reform, growth => Assumptions.ReformFactors(growth).Add(feedback)));
        return Behavior?.For(year) is { HasResponse: true } elasticities ? sides.Respond(elasticities).Comparison : sides;

        Calculator Side(Reform reform, Func<GrowthFactors, GrowthFactors> changed) => new(
            Policy.Create(changed(GrowthFactors.Default)).Adjust(reform, ReformOptions),
            Data.Growth is { } growth ? Data.WithGrowth(changed(growth)) : Data,
            year,
            options);
    }
}
