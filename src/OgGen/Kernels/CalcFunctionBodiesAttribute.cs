using System.ComponentModel;

namespace OgGen;

/// <summary>
/// An assembly's public calc functions in the generator's own form, so that other projects' kernels can take them in.
/// </summary>
/// <param name="format">The version of that form.</param>
/// <param name="bodies">The functions.</param>
[AttributeUsage(AttributeTargets.Assembly)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CalcFunctionBodiesAttribute(int format, string bodies) : Attribute
{
    /// <summary>The version of the form.</summary>
    public int Format { get; } = format;

    /// <summary>The functions.</summary>
    public string Bodies { get; } = bodies;
}
