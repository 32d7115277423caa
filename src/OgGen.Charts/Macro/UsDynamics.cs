using OgGen.Analysis;
using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Charts;

/// <summary>Joins the US tax model to the overlapping-generations model.</summary>
public static class UsDynamics
{
    /// <summary>
    /// Scores a reform conventionally, fits tax functions for both policies, and solves both transition paths. Unless the options
    /// say otherwise, the functions are fitted as far as the data and the law reach, so that a reform that expires is seen to.
    /// </summary>
    /// <param name="study">The US model, its data and the baseline. It must leave all responses to the economy.</param>
    /// <param name="reformed">The law with the reform.</param>
    /// <param name="years">The years to score; by default the model's.</param>
    /// <param name="options">The economy, the form of the functions, progress and cancellation.</param>
    /// <exception cref="InputException">The functions cannot be fitted, or an economy has no path.</exception>
    public static DynamicScore Score(Study study, Legislation reformed, YearRange? years = null, DynamicOptions? options = null)
    {
        if (study.Model is not FederalModel model)
        {
            throw new ArgumentException("This takes the US model. For another, use DynamicScore.Of.", nameof(study));
        }

        if (model.Behavior is { HasAnyResponse: true } || model.Assumptions.HasGrowthResponse)
        {
            throw new InputException(
                "A dynamic score finds how people and growth respond, so assumed responses would count twice. "
                + "Remove growdiff_response and any elasticities.");
        }

        options ??= new();
        options.Fit.Validate(options.Model ?? OgModel.OgUsa);
        options.Progress?.Report(new("Scoring conventionally", 0));
        if (options.CancellationToken.CanBeCanceled)
        {
            study = study with { Run = (study.Run ?? new()) with { CancellationToken = options.CancellationToken } };
        }

        var conventional = study.Score(reformed, years).Years;
        return DynamicScore.Of(
            [.. conventional.Select(one => new ConventionalRevenue(one.Year, one.Baseline.Revenue, one.Reform.Revenue))],
            year => MicroTables.Of(study.Calculate(year)),
            year => MicroTables.Of(study.Calculate(year, reformed)),
            options with
            {
                Fit = options.Fit with { LastYear = options.Fit.LastYear ?? MicroTables.LastYear(study) },
                CancellationToken = study.Run?.CancellationToken ?? default,
            });
    }
}
