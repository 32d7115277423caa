namespace OgGen.Analysis;

/// <summary>Finds parameters by the words that people use for them.</summary>
public static class ParameterSearch
{
    private static readonly string[] Fillers = ["A", "AN", "THE", "OF", "FOR", "ON", "TO", "IN"];

    /// <summary>
    /// The parameters that have every word in their name, <c>keywords</c>, title or description, the best first. If none has
    /// them all, those that lack only one of three or more.
    /// </summary>
    public static IReadOnlyList<ParameterDefinition> Search(this Legislation law, string query)
    {
        string[] typed = query.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] words = [.. typed.Where(word => !Fillers.Contains(word.ToUpperInvariant())).Select(Stem)];
        words = words.Length > 0 ? words : Array.ConvertAll(typed, Stem);
        var scored = law.Parameters.Select(parameter => (Parameter: parameter, Match: Match(parameter, words))).ToList();
        var allowed = words.Length > 2 && !scored.Exists(one => one.Match.Missing == 0) ? 1 : 0;
        return
        [
            .. scored.Where(one => one.Match.Missing <= allowed)
                .OrderByDescending(one => one.Match.Score)
                .Select(one => one.Parameter),
        ];
    }

    private static (int Missing, double Score) Match(ParameterDefinition parameter, string[] words)
    {
        if (words.Length == 0)
        {
            return default;
        }

        var phrases = (parameter["keywords"]?.Text ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries);
        Field[] fields =
        [
            new(parameter.Name, 8),
            .. phrases.Select((phrase, i) => new Field(phrase, 6 - (0.1 * Math.Min(i, 10)))),
            new(parameter.Title, 4),
            new(parameter["member"]?.Text ?? "", 1),
            new(parameter.Description, 1),
        ];
        var best = Array.ConvertAll(words, word => fields.Max(field => field.Weight * field.Fit(word)));
        return (best.Count(score => score == 0), best.Sum() + fields.Max(field => field.Weight * field.PhraseFit(words)));
    }

    // Enough to let "rates" find "rate", and "taxes" find "tax".
    private static string Stem(string word) => word.ToUpperInvariant() switch
    {
        [_, _, .., 'X', 'E', 'S'] and var plural => plural[..^2],
        [_, _, .., not 'S', 'S'] and var plural => plural[..^1],
        var other => other,
    };

    private sealed class Field(string text, double weight)
    {
        private readonly string[] own =
        [
            .. text.Split([' ', ',', '.', ';', ':', '(', ')'], StringSplitOptions.RemoveEmptyEntries)
                .Where(word => !Fillers.Contains(word.ToUpperInvariant()))
                .Select(Stem),
        ];

        public double Weight => weight;

        /// <summary>A whole word fits best, then the start of one, then any part.</summary>
        public double Fit(string word) =>
            own.Contains(word) ? 1
            : own.Any(other => other.StartsWith(word, StringComparison.Ordinal)) ? 0.5
            : text.Contains(word, StringComparison.OrdinalIgnoreCase) ? 0.25
            : 0;

        /// <summary>All the words in one field count for more: most if they stand together, and are all that it says.</summary>
        public double PhraseFit(string[] words) => !words.All(own.Contains) ? 0
            : (own.AsSpan().IndexOf(words) >= 0 ? 2 : 1) * (1 + ((double)words.Length / own.Length)) * words.Length;
    }
}
