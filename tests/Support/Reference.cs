namespace OgGen.Testing;

/// <summary>
/// The peers' full data and answers, which are too large to keep in the repository. The environment variable
/// OGGEN_REFERENCE names a folder that holds them in <c>data/</c> and <c>reference/</c>.
/// </summary>
internal static class Reference
{
    private const string Variable = "OGGEN_REFERENCE";

    private static readonly string? Root = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } root ? root : null;

    public static string? SkipReason => Root is null ? $"Set {Variable} to the folder of the peers' data and answers." : null;

    public static string Answer(string path) => Resolve("reference", path);

    public static string Data(string path) => Resolve("data", path);

    private static string Resolve(string folder, string path) =>
        Path.GetFullPath(Path.Combine(Root ?? throw new InvalidOperationException(SkipReason), folder, path));
}

/// <summary>A fact that is reported as skipped without <see cref="Reference"/>.</summary>
internal sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = Reference.SkipReason;
}

/// <summary>A theory that is reported as skipped without <see cref="Reference"/>.</summary>
internal sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = Reference.SkipReason;
}
