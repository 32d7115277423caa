namespace OgGen.Data;

/// <summary>Gives each sheet a name that Excel accepts: short, different from the rest, and without some signs.</summary>
internal sealed class SheetNames
{
    private const int Longest = 31;

    // Excel keeps this one for itself.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    public string Add(string wanted)
    {
        var plain = string.Concat(
            wanted.Select(c => char.IsControl(c) || @"[]:*?/\".Contains(c, StringComparison.Ordinal) ? ' ' : c)).Trim(' ', '\'');
        plain = plain.Length > 0 ? plain : "Table";
        for (var copy = 1; ; copy++)
        {
            var ending = copy > 1 ? $" ({copy})" : "";
            var length = Math.Min(plain.Length, Longest - ending.Length);
            var name = plain[..(char.IsHighSurrogate(plain[length - 1]) ? length - 1 : length)].TrimEnd(' ', '\'') + ending;
            if (taken.Add(name))
            {
                return name;
            }
        }
    }
}
