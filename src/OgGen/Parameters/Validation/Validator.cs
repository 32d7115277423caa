namespace OgGen.Schemas;

/// <summary>A rule that a parameter's values must keep. Breaking one that <paramref name="Warns"/> is only a warning.</summary>
internal abstract record Validator(bool Warns)
{
    /// <summary>Whether it reads no parameter.</summary>
    public bool IsLiteral =>
        this is OrderValidator or ChoiceValidator
            or RangeValidator { Min: not { Parameter: not null }, Max: not { Parameter: not null } };
}

/// <summary>
/// A literal, or the values of a <paramref name="Parameter"/>: as they stood before the adjustment if
/// <paramref name="IsDefault"/>.
/// </summary>
internal sealed record Bound(ParameterValue Literal, ParameterDefinition? Parameter, bool IsDefault)
{
    public override string ToString() => IsDefault ? "its value so far" : Parameter?.Name ?? Literal.ToString();
}

internal sealed record RangeValidator(Bound? Min, Bound? Max, bool Warns) : Validator(Warns)
{
    public override string ToString() => (Min, Max) switch
    {
        (null, null) => "any value",
        (null, _) => $"at most {Max}",
        (_, null) => $"at least {Min}",
        _ => $"from {Min} to {Max}",
    };
}

internal sealed record ChoiceValidator(ParameterValue[] Choices, bool Warns) : Validator(Warns)
{
    public override string ToString() => $"one of {ParameterValue.Wrap(Choices)}";
}

/// <summary>Picks a branch by whether comparing the other parameter's value with the literal gives the sign.</summary>
internal sealed record WhenValidator(
    ParameterDefinition Parameter, int Sign, ParameterValue Literal, Validator[] Then, Validator[] Otherwise, bool Warns)
        : Validator(Warns)
{
    public Validator[] Branch(in ParameterValue condition) =>
        ParameterValue.CanCompare(condition.Kind, Literal.Kind) && ParameterValue.Compare(condition, Literal) == Sign
            ? Then
            : Otherwise;

    public override string ToString()
    {
        var test = Sign < 0 ? "is below" : Sign > 0 ? "is above" : "is";
        return $"if {Parameter.Name} {test} {Literal}, {Describe(Then)}; otherwise {Describe(Otherwise)}";
    }

    private static string Describe(Validator[] branch) =>
        branch.Length == 0 ? "any value" : string.Join(" and ", branch.AsEnumerable());
}
