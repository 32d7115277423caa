namespace OgGen.Macro;

internal static class Runs
{
    /// <summary>Rising numbers as people list them: <c>22, 81-84, 86-100</c>.</summary>
    public static string Describe(IEnumerable<int> numbers) => string.Join(", ", numbers.Index()
        .GroupBy(pair => (long)pair.Item - pair.Index, pair => pair.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));
}
