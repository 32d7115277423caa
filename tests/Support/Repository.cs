namespace OgGen.Testing;

/// <summary>Files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string File(string path) => Path.GetFullPath(Path.Combine(Root, path));

    private static string FindRoot(string folder) =>
        Path.Exists(Path.Combine(folder, "OgGen.sln"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("No OgGen.sln above the tests."));
}
