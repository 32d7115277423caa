using OgGen.Generators.Model;

namespace OgGen.Generators.Reading;

/// <summary>
/// Finds the files that an attribute names. A pattern such as <c>policy/*.json</c> matches the end of a path, and <c>*</c>
/// stands for any part of one name.
/// </summary>
internal static class FilePattern
{
    /// <summary>
    /// The files that match. If they are in several folders, only those of the folder nearest to the declaring source file count,
    /// so that two models of one project can each have a <c>defaults.json</c>.
    /// </summary>
    public static EquatableArray<AdditionalFile> Match(string pattern, string declaringPath, IEnumerable<AdditionalFile> files)
    {
        var wanted = Split(pattern).Where(name => name is not ("." or "..")).ToArray();
        var home = Split(declaringPath);
        return (files
            .Select(file => (File: file, Names: Split(file.Path)))
            .Where(file => wanted.Length > 0 && EndsWith(file.Names, wanted))
            .GroupBy(file => Distance(home, file.Names, wanted.Length), file => file.File)
            .OrderBy(group => group.Key)
            .FirstOrDefault() ?? Enumerable.Empty<AdditionalFile>()).ToEquatableArray();
    }

    /// <summary>Whether a match is in more than one folder although the pattern names a single one.</summary>
    public static bool IsAmbiguous(string pattern, IEnumerable<AdditionalFile> matched)
    {
        var depth = Split(pattern).Count(name => name is not ("." or ".."));
        return matched.Select(file => Split(file.Path))
            .Select(names => string.Join("/", names.Take(names.Length - depth)))
            .Distinct()
            .Count() > 1;
    }

    private static string[] Split(string path) => path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    private static bool EndsWith(string[] names, string[] wanted) =>
        names.Length >= wanted.Length
            && wanted.Select((name, i) => Fits(names[names.Length - wanted.Length + i], name)).All(fits => fits);

    private static bool Fits(string name, string pattern)
    {
        var pieces = pattern.Split('*');
        if (pieces.Length == 1 || !name.StartsWith(pieces[0], StringComparison.OrdinalIgnoreCase))
        {
            return name.Equals(pattern, StringComparison.OrdinalIgnoreCase);
        }

        var at = pieces[0].Length;
        for (var i = 1; i < pieces.Length - 1 && at >= 0; i++)
        {
            at = name.IndexOf(pieces[i], at, StringComparison.OrdinalIgnoreCase) is >= 0 and var found
                ? found + pieces[i].Length
                : -1;
        }

        return at >= 0 && name.Substring(at).EndsWith(pieces[pieces.Length - 1], StringComparison.OrdinalIgnoreCase);
    }

    // The steps up from the source file's folder, then down to the folder in which the pattern starts.
    private static int Distance(string[] home, string[] names, int patternLength)
    {
        var (homeDepth, rootDepth) = (Math.Max(0, home.Length - 1), names.Length - patternLength);
        var shared = 0;
        while (shared < homeDepth && shared < rootDepth && home[shared] == names[shared])
        {
            shared++;
        }

        return homeDepth + rootDepth - (2 * shared);
    }
}
