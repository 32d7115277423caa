using System.Text.RegularExpressions;

namespace OgGen.Testing;

/// <summary>
/// A command in a <c>console</c> block of the manual, and what it prints. A line of <c>...</c> stands for any lines.
/// </summary>
internal sealed partial record Transcript(string Command, string Shown)
{
    public static IEnumerable<Transcript> In(string page) =>
        from Match block in Block().Matches(File.ReadAllText(Repository.File(page)).ReplaceLineEndings("\n"))
        from Match run in Run().Matches(block.Groups[1].Value)
        select new Transcript(run.Groups[1].Value, run.Groups[2].Value);

    public void AssertShows(string output)
    {
        var lines =
            Shown.TrimEnd().Split('\n').Select(line => line == "..." ? "(?:.*\n)*" : Regex.Escape(line.TrimEnd()) + " *\n");
        Assert.True(
            Regex.IsMatch(output.ReplaceLineEndings("\n").TrimEnd() + "\n", $@"\A{string.Concat(lines)}\z"),
            $"The manual shows other output for {Command}. It prints:\n{output}");
    }

    [GeneratedRegex(@"^```console\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^\$ (.*)\n((?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Run();
}
