namespace OgGen.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
public static class NearestName
{
    private const int LongestName = 100;

    /// <summary>The known name that is nearest, ignoring case, or null if none is near enough to be worth suggesting.</summary>
    public static string? Find(string name, IEnumerable<string> known)
    {
        if (name.Length > LongestName)
        {
            return null;
        }

        var typed = name.Trim().ToUpperInvariant();
        var shortest = Math.Max(1, typed.Length / 3) + 1;
        string? nearest = null;
        foreach (var candidate in known)
        {
            if (Math.Abs(candidate.Length - typed.Length) < shortest
                && Distance(typed, candidate.ToUpperInvariant()) is var distance && distance < shortest)
            {
                (nearest, shortest) = (candidate, distance);
            }
        }

        return nearest;
    }

    /// <summary>A sentence to end a message with, such as <c> Did you mean "STD"?</c>, or nothing.</summary>
    public static string Suggest(string name, IEnumerable<string> known) =>
        Find(name, known) is { } nearest ? $" Did you mean {Quoting.Quote(nearest)}?" : "";

    // Insertions, deletions, replacements and swaps of neighbours each count one.
    private static int Distance(string a, string b)
    {
        var (older, previous, current) = (new int[b.Length + 1], new int[b.Length + 1], new int[b.Length + 1]);
        for (var j = 0; j <= b.Length; j++)
        {
            previous[j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var replaced = previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                current[j] = Math.Min(replaced, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
                }
            }

            (older, previous, current) = (previous, current, older);
        }

        return previous[b.Length];
    }
}
