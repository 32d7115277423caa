namespace OgGen;

/// <summary>How <see cref="ParameterSet.Select"/> compares an entry's label, or its value, with those wanted.</summary>
public enum ValueTest
{
    /// <summary>Equal to any of them: ParamTools' <c>eq</c>.</summary>
    Equal,

    /// <summary>Equal to none of them: <c>ne</c>.</summary>
    NotEqual,

    /// <summary><c>gt</c>. Choices are ordered as they are listed.</summary>
    Greater,

    /// <summary><c>gte</c>.</summary>
    GreaterOrEqual,

    /// <summary><c>lt</c>.</summary>
    Less,

    /// <summary><c>lte</c>.</summary>
    LessOrEqual,
}

/// <summary>A condition on entries.</summary>
/// <param name="Label">A label's name, or <c>value</c> for the value itself.</param>
/// <param name="Test">The comparison.</param>
/// <param name="Values">What to compare with; any one of them will do.</param>
public sealed record ValueFilter(string Label, ValueTest Test, params IReadOnlyList<ParameterValue> Values)
{
    internal Predicate<ValueObject> Compile(ParameterSchema schema, ParameterDefinition definition, bool strict)
    {
        var label = Label == "value" ? null : schema.RequireLabel(Label);
        var wanted = Values.Select(
            value => label is { IsChoice: true } ? label.Require(value) : Convert(label?.Type ?? definition.Type, value))
            .ToArray();
        return entry => (label is null ? entry.Value : entry[label]) is var own && own.IsNull && label is not null ? !strict
            : Test is ValueTest.Equal or ValueTest.NotEqual ? wanted.Contains(own) == (Test == ValueTest.Equal)
            : wanted.Any(
                value => ParameterValue.CanCompare(own.Kind, value.Kind)
                    && Holds(label?.Compare(own, value) ?? ParameterValue.Compare(own, value)));
    }

    private static ParameterValue Convert(ParameterType type, ParameterValue value) =>
        Schemas.Scalars.AsLabelType(type, value) is { IsNull: false } converted ? converted : value;

    private bool Holds(int order) => Test switch
    {
        ValueTest.Greater => order > 0,
        ValueTest.GreaterOrEqual => order >= 0,
        ValueTest.Less => order < 0,
        _ => order <= 0,
    };
}
