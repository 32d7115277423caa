using OgGen.Schemas;

namespace OgGen;

/// <summary>Something by which a parameter's value can vary, such as the year or the filing status.</summary>
public sealed class ParameterLabel
{
    /// <summary>The last year whose end is a date.</summary>
    internal const int LastYear = 9998;

    internal readonly int Index;
    internal readonly LabelGrid? Points;

    internal ParameterLabel(int index, string name, ParameterType type, LabelGrid? points, bool isChoice)
    {
        Index = index;
        Name = name;
        Type = type;
        Points = points;
        IsChoice = isChoice;
    }

    /// <summary>The name in JSON.</summary>
    public string Name { get; }

    /// <summary>The type of its values.</summary>
    public ParameterType Type { get; }

    /// <summary>Whether its values are a list of choices, not a range.</summary>
    public bool IsChoice { get; }

    /// <summary>Its values, in order, or null if any value of the type will do.</summary>
    public IReadOnlyList<ParameterValue>? Grid => Points;

    /// <summary>The day on which each of its years starts, if the document says.</summary>
    internal YearStart? Starts { get; init; }

    /// <summary>Whether its values can be years: each one, over a range.</summary>
    internal bool IsYearly => Type == ParameterType.Whole && Points is { Listed: null, Step: 1, First.Number: >= 1 and var first }
        && first + Points.Length - 1 <= LastYear;

    /// <summary>Whether its grid ends elsewhere than the document says.</summary>
    internal bool IsResized { get; private init; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>What the label takes, to follow "must be".</summary>
    internal string Allowed() => Points switch
    {
        null => Scalars.Describe(Type),
        { Length: 0 } => "on its grid, which is empty",
        _ when IsChoice => $"one of {ParameterValue.List(Points.Take(20))}",
        _ => $"from {Points[0]} to {Points[Points.Length - 1]}" + (Points.Step == 1 ? "" : ", in the steps of its range"),
    };

    /// <summary>The point of the grid that a value means.</summary>
    /// <exception cref="InputException">The label does not take the value.</exception>
    internal ParameterValue Require(ParameterValue value) =>
        Scalars.AsLabel(this, value) is { IsNull: false } point
            ? point
            : throw new InputException($"The {Name} must be {Allowed()}, not {value}.");

    /// <summary>Absent comes first, then the order of the grid, or of the values if there is none.</summary>
    internal int Compare(in ParameterValue a, in ParameterValue b) =>
        a.IsNull || b.IsNull ? b.IsNull.CompareTo(a.IsNull)
        : IsChoice ? Points!.IndexOf(a).CompareTo(Points.IndexOf(b))
        : ParameterValue.Compare(a, b);

    /// <summary>This label with another end to its range, or null if it is not a range of numbers that reaches there.</summary>
    internal ParameterLabel? EndingAt(int last) =>
        Points is { Listed: null, First.IsNumeric: true } && (Starts is null || last <= LastYear)
            && LabelGrid.CountPoints(Points.First.Number, last, Points.Step) is >= 1 and <= int.MaxValue and var count
            ? new(Index, Name, Type, new LabelGrid(Points.First, Points.Step, (int)count), isChoice: false)
            {
                IsResized = true,
                Starts = Starts,
            }
            : null;
}
