using System.Diagnostics.CodeAnalysis;

namespace OgGen.Analysis;

/// <summary>A reform for a newcomer to try.</summary>
/// <param name="Title">What it does, in a few words.</param>
/// <param name="Reform">The text of its file.</param>
public sealed record ExampleReform(string Title, [StringSyntax(StringSyntaxAttribute.Json)] string Reform);

// What the model's site starts from.
public partial record Model
{
    /// <summary>Up to three reforms for the first page. By default some are made up from the first parameters.</summary>
    public IReadOnlyList<ExampleReform> Examples { get; init; } = [];

    /// <summary>The first household, as a JSON object of inputs. By default it has usual values of the data.</summary>
    [StringSyntax(StringSyntaxAttribute.Json)]
    public string? ExampleHousehold { get; init; }

    /// <summary>
    /// A typed household free of the model's random draws, such as for take-up, which its charts would show as cliffs in the law.
    /// </summary>
    protected internal virtual Microdata WithoutChance(Microdata household) => household;
}
