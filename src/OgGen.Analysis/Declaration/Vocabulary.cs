namespace OgGen.Analysis;

/// <summary>The words of a model's help, tables and reports.</summary>
/// <param name="Record">What one record is, such as "household".</param>
/// <param name="Records">What several are.</param>
public sealed record Vocabulary(string Record = "record", string Records = "records")
{
    /// <summary>The money.</summary>
    public Currency Currency { get; init; } = new("", "unit of currency", "units of currency");

    /// <summary>The scale of totals. By default it suits their size.</summary>
    public Scale? Scale { get; init; }

    /// <summary>What a year's law is called, as in "the tax year".</summary>
    public string Year { get; init; } = "year";

    /// <summary>A sentence that says what a record is, for the readers of a report.</summary>
    public string? Definition { get; init; }

    /// <summary>A title as it reads inside a sentence. A name such as "Universal Credit" keeps its capitals.</summary>
    internal static string Inside(string title) =>
        title.Length > 0 && !title.Skip(1).Any(char.IsUpper) ? char.ToLowerInvariant(title[0]) + title[1..] : title;

    internal static string Capitalized(string text) => text.Length > 0 ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    internal static string TitleOf(Column column) => column.Title.Length > 0 ? column.Title : column.Name;

    /// <summary>The declared scale, or else the one in which the largest total has three digits or more.</summary>
    internal Scale ScaleFor(double largest) => Scale ?? Scales.For(largest);

    /// <summary>Such as "billions of dollars".</summary>
    internal string Money(Scale scale) => scale.Of(Currency.Many);
}

/// <summary>A money.</summary>
/// <param name="Symbol">What stands before an amount.</param>
/// <param name="One">The name of one unit.</param>
/// <param name="Many">The name of several.</param>
public sealed record Currency(string Symbol, string One, string Many)
{
    /// <summary>$.</summary>
    public static Currency Dollars { get; } = new("$", "dollar", "dollars");

    /// <summary>£.</summary>
    public static Currency Pounds { get; } = new("£", "pound", "pounds");

    /// <summary>€.</summary>
    public static Currency Euros { get; } = new("€", "euro", "euros");
}

/// <summary>The unit in which totals are shown.</summary>
public enum Scale
{
    /// <summary>As they are.</summary>
    Ones,

    /// <summary>In thousands.</summary>
    Thousands,

    /// <summary>In millions.</summary>
    Millions,

    /// <summary>In billions.</summary>
    Billions,
}

internal static class Scales
{
    public static Scale For(double largest) => largest >= 2e11 ? Scale.Billions : largest >= 2e8 ? Scale.Millions : Scale.Ones;

    public static double Size(this Scale scale) =>
        scale switch { Scale.Thousands => 1e3, Scale.Millions => 1e6, Scale.Billions => 1e9, _ => 1 };

    public static double Factor(this Scale scale) =>
        scale switch { Scale.Thousands => 1e-3, Scale.Millions => 1e-6, Scale.Billions => 1e-9, _ => 1 };

    /// <summary>Some decimals, or none for totals that are not scaled.</summary>
    public static int Decimals(this Scale scale, int ifScaled = 1) => scale == Scale.Ones ? 0 : ifScaled;

    public static string Of(this Scale scale, string things) => scale switch
    {
        Scale.Thousands => $"thousands of {things}",
        Scale.Millions => $"millions of {things}",
        Scale.Billions => $"billions of {things}",
        _ => things,
    };
}
