namespace OgGen;

/// <summary>
/// In the kernel of the calc function that carries this attribute, one rule is swapped for another wherever it is called,
/// however deeply, and whichever project it is in. Calling the plain method still runs the original.
/// </summary>
/// <param name="type">The class of the rule to replace.</param>
/// <param name="rule">Its name.</param>
/// <param name="with">
/// The name of the static method to run instead, which may call the original. Each of its arguments is matched by type with one
/// of the original's, or else with one of the calc function's own.
/// </param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ReplaceRuleAttribute(Type type, string rule, string with) : Attribute
{
    /// <summary>The class of the rule to replace.</summary>
    public Type Type { get; } = type;

    /// <summary>The name of the rule to replace.</summary>
    public string Rule { get; } = rule;

    /// <summary>The name of the method to run instead.</summary>
    public string With { get; } = with;

    /// <summary>The class of the method to run instead. By default, that of the calc function.</summary>
    public Type? In { get; set; }
}
