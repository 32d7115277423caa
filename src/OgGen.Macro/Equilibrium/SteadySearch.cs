namespace OgGen.Macro;

/// <summary>Tries each way of finding a steady state in turn, the quickest first.</summary>
internal static class SteadySearch
{
    /// <summary>A solver that stands at the economy's valid steady state.</summary>
    /// <exception cref="NoSteadyStateException">None is found.</exception>
    public static Solver Run(
        Economy economy, SteadyState? baseline, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        var solver = new Solver(economy) { Progress = progress };
        bool SolvesFrom(Guess? guess) =>
            solver.Solve(economy.AnnualDiscountFactors, guess is null ? null : solver.Adopt(guess), cancellation) is not null;
        NoSteadyStateException Refusal(string failure) => new(baseline is null ? "The model" : "The reform", failure, economy);
        if (SolvesFrom(baseline?.Guess))
        {
            return solver;
        }

        // Other roots may be valid, unless the inputs themselves make resources appear or vanish.
        var (failure, isRoot) = (solver.Failure, solver.IsAtRoot);
        if (isRoot && economy.Inconsistencies().Any())
        {
            throw Refusal(failure);
        }

        var scan = new CapitalScan(economy, solver, cancellation);
        if (scan.Search())
        {
            return solver;
        }

        var continuation = new Continuation(economy.Run.Values, baseline, cancellation);
        return continuation.Follow() is not { } root
            ? throw Refusal(isRoot ? failure : scan.Failure ?? continuation.Failure ?? failure)
            : SolvesFrom(root) ? solver : throw Refusal(solver.Failure);
    }
}
