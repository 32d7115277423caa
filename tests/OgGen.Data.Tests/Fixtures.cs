namespace OgGen.Data.Tests;

/// <summary>The files in <c>Files</c>, which other programs wrote. Its README says how.</summary>
internal static class Fixtures
{
    public static string File(string name) => Repository.File($"tests/OgGen.Data.Tests/Files/{name}");

    public static TheoryData<string> Names(params string[] patterns) =>
        [.. patterns.SelectMany(pattern => Directory.GetFiles(File(""), pattern)).Select(path => Path.GetFileName(path))];
}
