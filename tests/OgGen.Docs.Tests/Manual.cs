using System.Text.RegularExpressions;

namespace OgGen.Docs.Tests;

/// <summary>The repository's Markdown pages, and the files that they quote.</summary>
internal static partial class Manual
{
    public static string[] Pages { get; } =
        [.. Files("*.md").Where(page => !page.Contains("AnalyzerReleases", StringComparison.Ordinal))];

    public static string Text(string file) => File.ReadAllText(Repository.File(file)).ReplaceLineEndings("\n");

    public static IEnumerable<string> Blocks(string page, params string[] languages) =>
        Fence().Matches(Text(page))
            .Where(block => languages.Contains(block.Groups[1].Value))
            .Select(block => block.Groups[2].Value);

    public static string Prose(string page) => Fence().Replace(Text(page), "");

    /// <summary>Paths from the root, with forward slashes, outside the folders that builds write.</summary>
    public static IEnumerable<string> Files(string pattern, string folder = "") =>
        Directory.GetFiles(Repository.File(folder), pattern).Select(Relative).Concat(
            Directory.GetDirectories(Repository.File(folder))
                .Where(inner =>
                    Path.GetFileName(inner)
                        is not ("bin" or "obj" or "node_modules" or "artifacts" or "BenchmarkDotNet.Artifacts" or ['.', ..]))
                .SelectMany(inner => Files(pattern, Relative(inner))));

    private static string Relative(string path) => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/');

    [GeneratedRegex(@"^ *```(\w*)\n(.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
