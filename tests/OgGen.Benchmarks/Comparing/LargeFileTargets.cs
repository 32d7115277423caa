using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Benchmarks.Comparing;

/// <summary>A score of a user's file must take bounded memory, and time in proportion to its rows.</summary>
internal static class LargeFileTargets
{
    private const int Times = 10;
    private const int MostMegabytes = 600;

    public static void Score(Scoreboard board)
    {
        using var folder = new ScratchFolder();
        var inputs =
            Records.Columns.Schema.Columns.Where(column => column.Kind == ColumnKind.Input).Select(column => column.Name);
        Command("calc", "cps", "--year", "2026", "--vars", string.Join(',', inputs), "--out", "small.csv").Seconds(runs: 1);
        var lines = File.ReadAllLines(folder.PathOf("small.csv"));
        File.WriteAllLines(
            folder.PathOf("large.csv"), Enumerable.Repeat(lines.Skip(1), Times).SelectMany(rows => rows).Prepend(lines[0]));

        var (small, large) = (ScoreOf("small.csv"), ScoreOf("large.csv"));
        board.Row(
            "`oggen score --data`, ten years, the CPS as a CSV file",
            board.Figures(small.Seconds, small.Megabytes),
            Invariant($"{MostMegabytes} MB"),
            small.Megabytes <= MostMegabytes);
        board.Row(
            "The same on ten times the rows",
            Invariant($"{board.Figures(large.Seconds, large.Megabytes)}, {large.Seconds / small.Seconds:0.0} × the time"),
            Invariant($"{MostMegabytes} MB, {Times + 1} ×"),
            large.Megabytes <= MostMegabytes && large.Seconds <= (Times + 1) * small.Seconds);

        (double Seconds, double Megabytes) ScoreOf(string file) =>
            Command("score", Repository.File("samples/reforms/top-rates.json"), "--data", file).Watch();

        WholeProcess Command(params string[] arguments) => new(folder.Root, "dotnet", [CommandTargets.Tool, .. arguments]);
    }
}
