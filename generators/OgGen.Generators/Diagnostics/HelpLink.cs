namespace OgGen.Generators.Diagnostics;

/// <summary>Every diagnostic has a page of the manual, named after its id.</summary>
internal static class HelpLink
{
    public static string For(string id) => $"docs/diagnostics/{id}.md";
}
