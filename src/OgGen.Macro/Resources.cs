namespace OgGen.Macro;

/// <summary>The files from <c>params/og</c> that ship inside this assembly.</summary>
internal static class Resources
{
    public static Stream Open(string name) =>
        typeof(Resources).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException("The library lacks a resource.", name);

    public static string ReadText(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
