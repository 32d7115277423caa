using static System.FormattableString;
using static OgGen.Benchmarks.Comparing.KernelTargets;
using static OgGen.Benchmarks.Comparing.Scoreboard;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of the tool's commands, each as a whole process.</summary>
internal static class CommandTargets
{
    private const int ShortRuns = 5;
    private const int LongRuns = 2;

    private const string LateReforms = """
        {
          "years": "2026",
          "grid": {
            "II_rt7": { "2026": { "from": 0.37, "to": 0.466, "step": 0.004 } },
            "CTC_c": { "2026": { "from": 2000, "to": 2975, "step": 25 } }
          }
        }
        """;

    // The standard deduction changes fastest, so that it differs from each reform to the next.
    private const string EarlyReforms = """
        {
          "years": "2026",
          "grid": {
            "II_rt7": { "2026": { "from": 0.37, "to": 0.46, "step": 0.01 } },
            "CTC_c": { "2026": { "from": 2000, "to": 2900, "step": 100 } },
            "STD": { "2026": [DEDUCTIONS] }
          }
        }
        """;

    public static readonly string Tool = Repository.File("src/OgGen.Cli/bin/Release/net10.0/OgGen.Cli.dll");

    private static readonly string Reform = Repository.File("samples/reforms/top-rates.json");

    public static void Tax(Scoreboard board)
    {
        using var folder = new ScratchFolder();
        var score = Command(folder, "score", Reform, "--years", "2026-2035");
        var scoring = score.Seconds(ShortRuns);
        board.Time("`oggen score`, ten years", scoring, ByWidth(0.7, 0.3), score.Watch().Megabytes, 200);

        var tc = Command(folder, "tc", "cps.csv", "2026", "--reform", Reform, "--tables", "--graphs", "--dumpdb");
        board.Time("`oggen tc --tables --graphs --dumpdb`", tc.Seconds(ShortRuns), 3, tc.Watch().Megabytes, 1000);

        var cut = folder.Write("cut.json", """{"II_rt4": {"2026": 0.22}}""");
        var solving = Command(folder, "solve", cut, "--vary", "II_rt7", "--years", "2026-2035").Seconds(LongRuns);
        board.Row(
            "`oggen solve`, ten years",
            Invariant($"{Duration(solving)}, {solving / scoring:0.0} × `oggen score`"),
            "5 ×",
            solving <= 5 * scoring);

        var ranking = Command(folder, "sensitivity", "--year", "2026");
        board.Time("`oggen sensitivity`, all parameters", ranking.Seconds(LongRuns), ByWidth(2, 1.5));

        var deductions = Enumerable.Range(0, 10).Select(i => 14_000 + (500 * i))
            .Select(single => Invariant($"[{single}, {2 * single}, {single}, {3 * single / 2}, {2 * single}]"));
        board.Time("`oggen sweep`, 1,000 reforms of `II_rt7` and `CTC_c`", Sweep(LateReforms), ByWidth(6, 4));
        board.Time(
            "The same with `STD`",
            Sweep(EarlyReforms.Replace("DEDUCTIONS", string.Join(", ", deductions), StringComparison.Ordinal)),
            ByWidth(14, 9));

        double Sweep(string grid) =>
            Command(folder, "sweep", folder.Write("grid.json", grid), "--out", "scores.csv").Seconds(runs: 1);
    }

    public static void Macro(Scoreboard board)
    {
        using var folder = new ScratchFolder();
        board.Time("`oggen og steady-state`", Command(folder, "og", "steady-state").Seconds(ShortRuns), 1);
        board.Time("`oggen og estimate-beta`", Command(folder, "og", "estimate-beta").Seconds(LongRuns), 30);

        var paths = Command(folder, "og", "transition", "--reform", Repository.File("samples/og/corporate-tax.json"));
        board.Time("`oggen og transition`, baseline and reform", paths.Seconds(LongRuns), 20, paths.Watch().Megabytes, 1000);
    }

    /// <summary>The work of <c>oggen score</c>, by Tax-Calculator's own command.</summary>
    public static void PeerCommand(Scoreboard board)
    {
        const string Work = "Tax-Calculator's `tc --tables`, ten years";
        if (board.Peer is not { } peer)
        {
            board.Row(Work, "not measured");
            return;
        }

        using var folder = new ScratchFolder();
        var command = peer.Tc(folder.Root, "cps.csv", "2026", "--numyears", "10", "--reform", Reform, "--tables");
        try
        {
            var (seconds, megabytes) = command.Watch();
            board.Row(Work, board.Figures(seconds, megabytes));
        }
        catch (InvalidOperationException failure)
        {
            board.Row(Work, "not measured");
            Console.Error.WriteLine(failure.Message);
        }
    }

    private static WholeProcess Command(ScratchFolder folder, params string[] arguments) =>
        new(folder.Root, "dotnet", [Tool, .. arguments]);
}
