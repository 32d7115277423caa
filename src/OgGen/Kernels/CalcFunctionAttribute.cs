namespace OgGen;

/// <summary>
/// Marks a static method as a rule for one record. For a method <c>X</c> the generator adds <c>ApplyX</c>, which runs it
/// on all records with SIMD on all cores, and <c>BindX</c>, which gives its <see cref="Kernel"/>.
/// </summary>
/// <param name="scope">
/// The parameter and record classes in which plain arguments are looked up by name. By default, all those of the project.
/// </param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class CalcFunctionAttribute(params Type[] scope) : Attribute
{
    /// <summary>The parameter and record classes in which plain arguments are looked up.</summary>
    public IReadOnlyList<Type> Scope { get; } = scope;

    /// <summary>Whether to add <c>BindXDerivative</c> too, which gives a <see cref="DerivativeKernel"/>.</summary>
    public bool Derivatives { get; set; }

    /// <summary>Whether to add <c>DescribeX</c> too, which gives a <see cref="DependencyGraph"/>.</summary>
    public bool Dependencies { get; set; }

    /// <summary>
    /// Makes it a model's top rule: it gets derivatives, dependencies and <c>DeclareX</c>, with which <c>OgGen.Analysis</c>
    /// declares the model.
    /// </summary>
    public bool Model { get; set; }
}
