namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of the commands that join the tax model to the macro model, each as a whole process.</summary>
internal static class DynamicTargets
{
    public static void Commands(Scoreboard board)
    {
        using var folder = new ScratchFolder();
        WholeProcess Command(params string[] arguments) => new(folder.Root, "dotnet", [CommandTargets.Tool, .. arguments]);

        var (seconds, megabytes) = Command("og", "tax-functions", "--form", "DEP", "--by-age", "--years", "2026-2035").Watch();
        board.Time("`oggen og tax-functions --form DEP --by-age`, ten years", seconds, 40, megabytes, 1000);
        board.Time(
            "`oggen og tax-functions --form HSV`, ten years",
            Command("og", "tax-functions", "--form", "HSV", "--years", "2026-2035").Seconds(runs: 2),
            8);
        board.Time("`oggen dynamic`", Command("dynamic", Repository.File("samples/reforms/top-rates.json")).Seconds(runs: 1), 60);
    }
}
