using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

/// <summary>An error in, or a warning about, a defaults document or an adjustment.</summary>
/// <param name="Parameter">The name at fault, or null if the fault is in the file as a whole.</param>
/// <param name="Place">Where it stands, if it comes from a file.</param>
/// <param name="Message">What is wrong and what is allowed.</param>
public sealed record ParameterFault(string? Parameter, JsonPlace Place, string Message)
{
    /// <summary>The labels of the value at fault, such as <c>[year=2026, MARS=single]</c>, or an empty string.</summary>
    public string Labels { get; init; } = "";

    internal FaultKind Kind { get; init; }

    internal string WithoutPlace => Parameter is null ? Message : $"{Quoting.OneLine(Parameter, 80)}{Labels}: {Message}";

    /// <summary>The whole fault on one line, starting with its place.</summary>
    public override string ToString() => Place.File is null ? WithoutPlace : $"{Place}: {WithoutPlace}";
}
