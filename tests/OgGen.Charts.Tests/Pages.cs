using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace OgGen.Charts.Tests;

/// <summary>Takes a page apart again.</summary>
internal static partial class Pages
{
    /// <summary>The markup that we wrote, without the drawing library.</summary>
    public static string Markup(string html) =>
        html[html.IndexOf("<main>", StringComparison.Ordinal)..html.IndexOf("</main>", StringComparison.Ordinal)];

    /// <summary>What a reader sees, with a bar for each run of tags.</summary>
    public static string Text(string html) => WebUtility.HtmlDecode(Tags().Replace(Figure().Replace(Markup(html), ""), "|"));

    public static JsonNode[] Figures(string html) =>
        [.. Figure().Matches(Markup(html)).Select(match => JsonNode.Parse(match.Groups[1].Value)!)];

    [GeneratedRegex("""<script class="figure"[^>]*>(.*?)</script>""")]
    private static partial Regex Figure();

    [GeneratedRegex(@"(<[^>]*>\n?)+")]
    private static partial Regex Tags();
}
