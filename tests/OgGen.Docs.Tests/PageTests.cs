using System.Text.RegularExpressions;

namespace OgGen.Docs.Tests;

public partial class PageTests
{
    private static readonly string[] Compiled =
    [
        .. Manual.Files("*.cs")
            .Where(file => !file.Contains(".received.", StringComparison.Ordinal))
            .Select(file => Squeeze(Manual.Text(file))),
    ];

    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_CSharp_example_is_in_a_compiled_file(string page) => Assert.All(
        Manual.Blocks(page, "csharp", "cs").Select(Squeeze),
        example => Assert.True(
            Compiled.Any(file => file.Contains(example, StringComparison.Ordinal)), "No .cs file holds this example."));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_within_the_repository_leads_to_a_file_and_a_heading(string page) => Assert.All(Links(page), link =>
    {
        Assert.True(Path.Exists(link.File), "There is no such file.");
        if (link.Heading.Length > 0)
        {
            Assert.Contains(
                link.Heading, Heading().Matches(Manual.Prose(link.File)).Select(heading => Anchor(heading.Groups[1].Value)));
        }
    });

    [Fact]
    public void Every_page_of_the_manual_is_linked_from_another()
    {
        var linked =
            Manual.Pages.SelectMany(page => Links(page).Select(link => link.File).Where(file => file != Repository.File(page)));

        Assert.Empty(Manual.Files("*.md", "docs").Select(Repository.File).Except(linked));
    }

    [Fact]
    public void Every_diagnostic_has_a_page_and_every_page_a_diagnostic()
    {
        // The build fails unless these files list exactly the diagnostics that the generator declares.
        var declared = Manual.Files("AnalyzerReleases.*.md")
            .SelectMany(file => DiagnosticId().Matches(Manual.Text(file)))
            .Select(id => id.Value);

        Assert.Equal(
            declared.Order(), Manual.Files("OG*.md", "docs/diagnostics").Select(Path.GetFileNameWithoutExtension).Order());
    }

    private static IEnumerable<(string File, string Heading)> Links(string page) =>
        from Match link in Link().Matches(InlineCode().Replace(Manual.Prose(page), "code"))
        let path = link.Groups[1].Value
        where !path.Contains(':', StringComparison.Ordinal)
        select (
            Repository.File(path.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, path)), link.Groups[2].Value);

    private static string Squeeze(string code) => string.Concat(code.Where(character => !char.IsWhiteSpace(character)));

    private static string Anchor(string heading) =>
        string.Concat(heading.ToLowerInvariant()
            .Replace(' ', '-')
            .Where(character => char.IsLetterOrDigit(character) || character is '-' or '_'));

    [GeneratedRegex(@"\]\(([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("`[^`\n]*`")]
    private static partial Regex InlineCode();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^OG\d{4}", RegexOptions.Multiline)]
    private static partial Regex DiagnosticId();
}
