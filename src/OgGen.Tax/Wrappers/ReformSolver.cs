using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>A reform with one parameter solved for.</summary>
/// <param name="Reform">The reform, completed with the best value.</param>
/// <param name="Value">That value: a number, or a list by filing status or children.</param>
/// <param name="Search">How the search ended. Its outcomes are the changes in combined revenue, summed over the years.</param>
public sealed record SolvedReform(Reform Reform, ParameterValue Value, GoalResult Search);

/// <summary>What to solve for.</summary>
/// <param name="Parameter">The name of the parameter to vary, which is set in the first year that is scored.</param>
public sealed record SolveOptions(string Parameter)
{
    /// <summary>The change in combined revenue against the baseline, in dollars, summed over the years.</summary>
    public double Target { get; init; }

    /// <summary>The one choice to vary, such as <c>mjoint</c>. By default all move in proportion.</summary>
    public string? Choice { get; init; }

    /// <summary>The years, and how they are scored.</summary>
    public ScoreOptions Scoring { get; init; } = new();

    /// <summary>How the reform is applied.</summary>
    public ReformOptions? Reform { get; init; }

    /// <summary>What the reform applies to, if not the baseline: the same, indexed with a growth response.</summary>
    public Policy? Unreformed { get; init; }
}

/// <summary>Finds the value of a parameter at which a reform raises a given sum.</summary>
public static class ReformSolver
{
    /// <summary>
    /// Searches within the parameter's validators, to within $500,000 or a hundred-millionth of revenue, whichever is less.
    /// </summary>
    /// <exception cref="InputException">The reform is refused, or the parameter is not a number.</exception>
    public static SolvedReform Solve(Policy baseline, Reform reform, TaxData data, SolveOptions options)
    {
        var (study, law) = options.Scoring.ToGeneral(baseline, data, options.Reform);
        var request = new SolveRequest(options.Parameter)
        {
            Target = options.Target,
            Choice = options.Choice,
            Years = options.Scoring.Years,
        };
        var solved = (study with { Unreformed = law(options.Unreformed ?? baseline) }).Solve(reform.Files, request);
        return new(Reform.From(solved.Reform), solved.Value, solved.Search);
    }
}
