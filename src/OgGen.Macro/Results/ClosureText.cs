namespace OgGen.Macro;

/// <summary>Says how the government's budget is closed, since every result depends on it.</summary>
internal static class ClosureText
{
    private const string Balanced =
        "The budget is balanced, with no debt: transfers to households take up any change in revenue.";

    public static string InTheLongRun(LongRun run) => run.Values.BalancesBudget
        ? Balanced
        : $"Debt is held at {Target(run)}: government purchases take up any change in revenue. "
            + OtherSpending(run);

    public static string OnThePath(LongRun run)
    {
        if (run.Values.BalancesBudget)
        {
            return Balanced;
        }

        var start = PeriodMarkets.FirstSteered(run);
        var end = Math.Clamp(run.Values.tG2, start, run.Values.TransitionPeriods - 1);
        var pace = end > start
            ? $"{Percent(run.Values.rho_G)} of the way in each period, and by {run.YearOf(end).Show()} all the way,"
            : "at once";
        return $"Deficits add to the debt until {run.YearOf(start).Show()}. From then on government purchases adjust, to move "
            + $"the debt {pace} to {Target(run)}. {OtherSpending(run)}";
    }

    private static string OtherSpending(LongRun run) => run.Values.KeepsBaselineSpending
        ? "Transfers and public investment follow the baseline's amounts."
        : "Transfers and public investment are shares of GDP.";

    private static string Target(LongRun run) =>
        $"{Percent(run.Values.DebtRatio)} of {(run.YearsPerPeriod == 1 ? "" : $"{run.YearsPerPeriod.Show(3)} years' ")}GDP";

    private static string Percent(double ratio) => $"{(100 * ratio).Show(4)}%";
}
