using System.Globalization;

namespace OgGen.Analysis;

/// <summary>An input that has marginal rates.</summary>
/// <param name="Column">The input.</param>
/// <param name="Totals">The inputs that contain it, and so move with it.</param>
public sealed record RateInput(Column Column, params IReadOnlyList<Column> Totals)
{
    /// <summary>Other inputs that follow it, such as spending, each with its share of a change.</summary>
    public IReadOnlyDictionary<Column, double>? Followers { get; init; }

    /// <summary>
    /// Gives what one more unit of it costs in each record of a tile, of which a rate is a share: by default 1, and NaN where
    /// there is no rate.
    /// </summary>
    public Action<Tile, Span<double>>? Cost { get; init; }
}

/// <summary>An input that a typed household should set if it meets a condition.</summary>
/// <param name="Column">The input.</param>
/// <param name="When">The condition, which is given a look-up of the household's inputs.</param>
/// <param name="Consequence">What follows without it, such as "there is no child benefit".</param>
public sealed record ExpectedInput(Column Column, Func<Func<Column, double>, bool> When, string Consequence);

/// <summary>The names of a coded input's values.</summary>
/// <param name="Column">The input.</param>
/// <param name="Names">The name of each code.</param>
public sealed record CodeNames(Column Column, IReadOnlyDictionary<int, string> Names)
{
    /// <summary>Names for consecutive codes. An empty name stands for a code that is not in use.</summary>
    public static CodeNames From(Column column, int firstCode, params IReadOnlyList<string> names)
    {
        Dictionary<int, string> byCode = [];
        for (var i = 0; i < names.Count; i++)
        {
            if (names[i].Length > 0)
            {
                byCode[firstCode + i] = names[i];
            }
        }

        return new(column, byCode);
    }

    /// <summary>The names of an enum's members.</summary>
    public static CodeNames Of<TEnum>(Column column)
        where TEnum : struct, Enum => new(
        column,
        Enum.GetValues<TEnum>().Distinct()
            .ToDictionary(value => Convert.ToInt32(value, CultureInfo.InvariantCulture), value => value.ToString()));

    internal string? NameOf(double code) => Names.GetValueOrDefault((int)code);

    /// <summary>The code with a name, whatever its letter case and its spaces.</summary>
    internal int? CodeOf(string name) =>
        Names.Where(code => Letters(code.Value) == Letters(name)).Select(code => (int?)code.Key).FirstOrDefault();

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
