namespace OgGen.Generators.Emitting.Kernels;

/// <summary>Gives out names for variables that clash with nothing else in a kernel.</summary>
internal sealed class Names
{
    private readonly HashSet<string> taken;
    private readonly Dictionary<string, int> lastNumber = [];

    public Names() =>
        taken = ["ahead", "tile", "beside", "record", "count", "done", "lane", "lanes", "options", "records", "var", "_"];

    private Names(Names outer) => taken = [.. outer.taken];

    /// <summary>Names for one method, which other methods may use again.</summary>
    public Names Inner() => new(this);

    public string Take(string? wish)
    {
        var name = CSharpText.Name(wish?.TrimStart('@') ?? "t");
        var capitals = Math.Max(
            1, name.TakeWhile(char.IsUpper).Count() is var run && run < name.Length && char.IsLower(name[run]) ? run - 1 : run);
        var stem = name.Substring(0, capitals).ToLowerInvariant() + name.Substring(capitals);
        name = stem;
        while ((wish is null && name == stem) || !taken.Add(name))
        {
            lastNumber[stem] = (lastNumber.TryGetValue(stem, out var last) ? last : wish is null ? 0 : 1) + 1;
            name = stem + (char.IsDigit(stem[stem.Length - 1]) ? "_" : "") + CSharpText.Literal(lastNumber[stem]);
        }

        return CSharpText.Identifier(name);
    }
}
